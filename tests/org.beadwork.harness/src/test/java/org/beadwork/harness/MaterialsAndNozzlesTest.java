package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.fabrication.flow.BackPressure;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Warning;
import org.beadwork.importer.Importer;
import org.beadwork.job.settings.Advice;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.MaterialCheck;
import org.beadwork.job.settings.MaterialOverrides;
import org.beadwork.job.settings.PrinterCheck;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values that were meant for one material or nozzle do not pass to another in silence. */
class MaterialsAndNozzlesTest extends Importing {
    private static String advice(Settings settings) {
        return Advice.on(new Setup(Installed.CATALOG, settings)).stream()
                .map(Warning::message)
                .toList()
                .toString();
    }

    private static String backPressure(Settings settings) {
        Setup setup = new Setup(Installed.CATALOG, settings);
        return setup.text(BackPressure.K) + " " + setup.text(BackPressure.WIDTH);
    }

    @Test
    void wideNozzleIsNotSlowedByTheNarrowOnesCalibration() {
        Gcode gcode = slice(CUBE, "printer=ultimaker-s5 nozzle.diameter=0.8 cooling.min-layer-time=0");
        assertEquals(30, gcode.laid(5, "External perimeter").get(0).speed(), 0.005);
        assertFalse(warnings.toString().contains("floor"), warnings::toString);
        assertTrue(
                advice(Installed.settings("printer=ultimaker-s5 nozzle.diameter=0.8"))
                        .contains(
                                "found for a nozzle of 0.4 mm, so it is not used with this one of 0.8 mm; run 'beadwork calibrate'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                       | ``                                                      | 1.1 0.4  | false
            ``                                       | nozzle.diameter=0.40 width=0.5                          | 1.1 0.4  | false
            ``                                       | nozzle.diameter=0.25                                    | 0 auto   | true
            ``                                       | nozzle.diameter=0.45                                    | 0 auto   | true
            ``                                       | nozzle.diameter=0.8 back-pressure.k=2                   | 2 auto   | false
            ``                                       | nozzle.diameter=0.8 back-pressure.k=0                   | 0 auto   | false
            ``                                       | nozzle.diameter=0.8 back-pressure.width=0.9             | 0 0.9    | true
            ``                                       | nozzle.diameter=0.8 back-pressure.k=1.1 back-pressure.width=0.4 | 0 auto | true
            nozzle.diameter = 0.6                    | ``                                                      | 0 auto   | true
            nozzle.diameter = 0.6                    | nozzle.diameter=0.4                                     | 1.1 0.4  | false
            nozzle.diameter = 0.6;back-pressure.k = 2 | ``                                                     | 2 auto   | false
            nozzle.diameter = 0.6;material.pla.back-pressure.k = 2 | nozzle.diameter=0.4                       | 0 0.4    | true
            """)
    void calibrationBelongsToTheNozzleOfItsProfile(String heir, String job, String expected, boolean isWarnedOf) {
        Settings settings = withProfile("format = 2\nextends = 'ultimaker-s5'\n" + heir.replace(';', '\n'))
                .with(Installed.settings(job).values());
        assertEquals(expected, backPressure(settings));
        assertEquals(isWarnedOf, advice(settings).contains("run 'beadwork calibrate'"), advice(settings));
    }

    @Test
    void releasedProfileAndAnEditedCopyOfItAreTreatedAlike() {
        String released = Installed.text(Installed.ROOT.resolve(
                "tests/org.beadwork.harness/src/test/released/0.1.0/profiles/ultimaker-s5.toml"));
        assertEquals("1.1 0.4", backPressure(withProfile(released)));
        assertEquals("0 auto", backPressure(withProfile(released).with("nozzle.diameter", "0.8")));
        assertEquals("0 auto", backPressure(withProfile(released.replace("diameter = 0.4", "diameter = 0.6"))));
    }

    @Test
    void pressureAdvanceIsACalibrationToo() {
        String wide = "printer=prusa-mk3s nozzle.diameter=0.8";
        assertEquals("keep", new Setup(Installed.CATALOG, Installed.settings(wide)).text(Machine.PRESSURE_ADVANCE));
        assertTrue(advice(Installed.settings(wide)).contains("pressure-advance.k was found for a nozzle of 0.4 mm"));
        assertEquals("[]", advice(Installed.settings(wide + " pressure-advance.k=0.01")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            material=abs temperature.nozzle=250.0 temperature.bed=100 cooling.fan=15 walls=4 | material=abs walls=4
            material=abs temperature.nozzle=250 temperature.first-layer-nozzle=250           | material=abs
            material=abs temperature.nozzle=245 temperature.bed=100                          | material=abs temperature.nozzle=245
            temperature.nozzle=250                                                           | temperature.nozzle=250
            printer=missing temperature.nozzle=210                                           | printer=missing temperature.nozzle=210
            """)
    void valueThatEqualsTheMaterialsIsNoOverride(String given, String kept) {
        assertEquals(
                Installed.settings(kept),
                MaterialOverrides.withoutRepeated(Installed.CATALOG, Installed.settings(given)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            temperature.nozzle=250                          | temperature.nozzle is 250 °C, far too hot for PLA
            printer=prusa-mk4 temperature.nozzle=240        | far too hot for PLA
            temperature.bed=100                             | temperature.bed is 100 °C, far too hot for PLA
            temperature.first-layer-nozzle=250              | temperature.first-layer-nozzle is 250 °C
            material=abs temperature.nozzle=210             | far too cold for ABS
            filament.type=PVB temperature.nozzle=250        | far too hot for PVB
            temperature.nozzle=230 temperature.bed=0        | ``
            material=petg temperature.nozzle=250            | ``
            filament.type=ABS temperature.nozzle=250        | ``
            """)
    void temperatureFarFromTheMaterialsIsWarnedOf(String settings, String words) {
        String advice = advice(Installed.settings(settings));
        assertTrue(words.isEmpty() ? advice.equals("[]") : advice.contains(words), advice);
    }

    @Test
    void materialsOwnTemperatureIsNeverWarnedOf() {
        assertEquals(
                "[]",
                advice(withProfile("format = 2\nextends = 'generic-marlin'\nmaterial.pla.temperature.nozzle = 250")));
    }

    @ParameterizedTest
    @CsvSource({
        "format = 1;[filament, not valid TOML",
        "format = 9, format 9",
        "format = 1;colour = 1, colour",
        "format = 1;cooling.fan = 900, cooling.fan"
    })
    void faultyMaterialIsReportedAlone(String text, String words) {
        List<ProfileSource> materials = new ArrayList<>(Installed.CATALOG.materials());
        materials.add(new ProfileSource("bad", "bad.toml", text.replace(';', '\n')));
        Catalog catalog = new Catalog(Installed.CATALOG.entries(), Installed.CATALOG.printers(), materials, List.of());
        assertEquals(Set.of("bad"), MaterialCheck.faults(catalog).keySet());
        PrinterCheck check = PrinterCheck.of(catalog, "prusa-mk4");
        assertEquals(PrinterCheck.of(Installed.CATALOG, "prusa-mk4").materials(), check.materials());
        String message = assertThrows(
                        InputException.class, () -> new Setup(catalog, Installed.settings("material=bad")))
                .getMessage();
        assertTrue(message.startsWith("bad.toml: ") && message.contains(words), message);
        assertTrue(Importer.run(catalog, List.of(write("a.ini", PRINTER)), files.resolve("out"), this), said::toString);
    }
}
