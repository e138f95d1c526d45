package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.gcode.Calibration;
import org.beadwork.geometry.Box;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.model.Source;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrinterTest extends Slicing {
    private static final String EXTENDS = "format = 1\nextends = 'generic-marlin'\n";

    @ParameterizedTest
    @CsvSource({
        "generic-marlin, 250, 250, 1.75, 1, 200, M420 S1 ; homing switches a stored bed mesh off",
        "ultimaker-s5, 330, 240, 2.85, 0.9, 300, G1 E[0-9.]+ F900",
        "prusa-mk3s, 250, 210, 1.75, 1, 200, M862.3 P \"MK3S\" ; stop on any other model",
        "prusa-mk4, 250, 210, 1.75, 1, 200, M862.1 P0.4",
        "creality-ender3, 220, 220, 1.75, 1, 500, M203 X500 Y500 Z10 E60",
        "voron-2.4, 300, 300, 1.75, 1, 300, G0 Z14 F480"
    })
    void everyPrinterGetsASafeFile(
            String id, double x, double y, double filament, double flow, double speed, String line) {
        double area = Math.PI * filament * filament / 4;
        for (String material : List.of("pla", "petg")) {
            Gcode gcode = slice(CUBE, "infill=100 adhesion=none printer=" + id + " material=" + material);
            assertTrue(gcode.lines.stream().anyMatch(written -> written.matches(line)));
            assertTrue(new Box(0, id.startsWith("prusa") ? -4 : 0, 0, x, y, 200).contains(gcode.reached));
            // The MK4 retracts while it is only warm, before it probes.
            assertTrue(gcode.coldestFeed >= (id.equals("prusa-mk4") ? 170 : 200));
            List<String> end = gcode.lines.subList(gcode.lines.lastIndexOf(";TYPE:Custom"), gcode.lines.size());
            assertTrue(
                    end.contains("M140 S0") && end.indexOf("M140 S0") < end.indexOf("G0 Z14 F480"),
                    "heaters go off before the lift");
            assertEquals(576 * flow, gcode.fed() * area, 576 * 0.02);
            assertEquals(gcode.fed(), gcode.header("filament used [mm]"), 0.1);
            assertEquals(
                    x / 2,
                    gcode.laid(3, "External perimeter").stream()
                                    .mapToDouble(s -> s.to().x)
                                    .min()
                                    .orElseThrow()
                            + 5.8,
                    0.002);
            for (Gcode.Step step : gcode.steps) {
                double section = step.fed() * area / step.length();
                assertTrue(step.speed() <= speed && section <= 0.64 && section * step.speed() <= 14.01, step::toString);
                assertTrue(
                        step.fed() <= 0 || (!step.retracted() && Math.abs(section / flow / 0.2 - 0.45) < 0.16),
                        step::toString);
            }
        }
    }

    @Test
    void selfBuiltMachinesKeepTheirOwnLimitsUnlessAsked() {
        Predicate<String> limit = line -> line.matches("(M20[1345]|SET_VELOCITY_LIMIT) .*");
        assertTrue(slice(CUBE, "printer=voron-2.4").lines.stream().noneMatch(limit));
        assertTrue(slice(CUBE, "limit.acceleration=3000").lines.stream().noneMatch(limit));
        assertTrue(warnings.toString().contains("set limit.send=on"));
        assertTrue(slice(CUBE, "limit.send=on").lines.contains("M205 X8 Y8 Z0.4 E5 J0.013"));
        assertTrue(slice(CUBE, "printer=voron-2.4 limit.send=on")
                .lines
                .contains("SET_VELOCITY_LIMIT VELOCITY=300 SQUARE_CORNER_VELOCITY=5"));
        assertEquals(
                List.of("M204 S3000"),
                slice(CUBE, "printer=voron-2.4 limit.send=acceleration").lines.stream()
                        .filter(limit)
                        .toList());
    }

    @Test
    void format1KeepsItsLimitsAndItsBraces() {
        assertTrue(text(CUBE, withProfile(EXTENDS + "script.end = '; { {print.top}'"), 2)
                .lines()
                .toList()
                .containsAll(List.of("M205 X8 Y8 Z0.4 E5", "; { 4")));
    }

    @ParameterizedTest
    @CsvSource({"pla, 210", "petg, 240", "abs, 250", "asa, 255", "tpu, 230", "pa, 260", "pc, 275"})
    void sharedMaterialPrintsOnAnyPrinterThatCanHeatIt(String material, int celsius) {
        for (String printer : List.of("prusa-mk4", "prusa-mk3s", "ultimaker-s5")) {
            Gcode gcode = slice(CUBE, "printer=" + printer + " material=" + material);
            assertEquals(celsius, gcode.header("temperature"), 5);
            assertTrue(gcode.lines.contains("; filament_type = " + material.toUpperCase(Locale.ROOT)));
        }
    }

    @Test
    void materialThatCannotBeHeatedIsRefusedWithTheReason() {
        assertRefused(
                "pc needs the nozzle at 275 °C, above the 255 of limit.max-temperature on creality-ender3",
                CUBE,
                Installed.settings("printer=creality-ender3 material=pc"));
        assertRefused(
                "abs needs the bed at 100 °C",
                CUBE,
                withProfile(EXTENDS + "limit.max-bed-temperature = 80").with("material", "abs"));
    }

    @Test
    void generalTemperatureIsForPlaAndGeneralFlowBindsEveryMaterial() {
        Setup abs = new Setup(
                Installed.CATALOG,
                withProfile(EXTENDS + "temperature = {nozzle = 200, first-layer-nozzle = 205}\nfilament.max-flow = 4")
                        .with("material", "abs"));
        assertEquals(
                List.of("250", "auto", "4"),
                Stream.of(Machine.TEMPERATURE, Controls.FIRST_LAYER_TEMPERATURE, Machine.MAX_FLOW)
                        .map(abs::text)
                        .toList());
    }

    @Test
    void profilesHaveTheFirmwaresFigures() {
        assertRefused(
                "300 x 300 x 260 mm", Samples.boxes(0, 0, 0, 20, 20, 265), Installed.settings("printer=voron-2.4"));
        assertRefused("limit.min-temperature", CUBE, Installed.settings("printer=prusa-mk3s temperature.nozzle=172"));
        assertTrue(slice(CUBE, "printer=prusa-mk3s material=petg").lines.contains("M900 K0.08"));
        assertTrue(slice(CUBE, "printer=prusa-mk4 material=petg").lines.contains("M900 K0.07"));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 49.17", "0.4, 30", "0.6, 10.83"})
    void backPressureGivesTheWorkedSpeedsAtAnyLayerHeight(double width, double speed) {
        for (String height : List.of("0.1", "0.2")) {
            Gcode gcode = slice(
                    Samples.boxes(0, 0, 0, 30, width, 0.6),
                    "printer=ultimaker-s5 max-width=0.7 layer-height=" + height);
            assertEquals(speed, gcode.laid(2, "External perimeter").get(0).speed(), 0.005);
            assertTrue(
                    gcode.lines.stream().anyMatch(line -> line.startsWith("G4 P")),
                    "it waits, as it may not slow down");
        }
    }

    @Test
    void floorAndLimitsBindWithAWarning() {
        Gcode wide = slice(Samples.boxes(0, 0, 0, 30, 0.9, 0.6), "printer=ultimaker-s5 width=0.8");
        assertEquals(
                0.12 / (0.1 * 0.9), wide.laid(2, "External perimeter").get(0).speed(), 0.005);
        Gcode fast = slice(CUBE, "speed.wall=190 cooling.min-layer-time=0");
        assertEquals(10 / (0.4 * 0.2), fast.laid(2, "External perimeter").get(0).speed(), 0.005);
        assertTrue(warnings.toString().contains("held at the floor")
                && warnings.toString().contains("flow limit"));
    }

    @ParameterizedTest
    @CsvSource({
        "marlin, M900 K0.04",
        "klipper, SET_PRESSURE_ADVANCE ADVANCE=0.04",
        "reprapfirmware, M572 D0 S0.04",
        "reprapfirmware, M566 X480 Y480 Z24 E300"
    })
    void constantSpeedWithPressureAdvance(String dialect, String line) {
        Gcode gcode = slice(
                CUBE,
                "limit.send=on flow-model=constant-speed pressure-advance.k=0.04 cooling.min-layer-time=0 dialect="
                        + dialect);
        assertTrue(gcode.lines.contains(line));
        assertEquals(
                List.of(40.0),
                gcode.laid(5, "Perimeter").stream()
                        .map(Gcode.Step::speed)
                        .distinct()
                        .toList());
        assertEquals(dialect.equals("klipper"), gcode.lines.stream().noneMatch(l -> l.matches("M(201|203|205|900).*")));
    }

    @Test
    void namesCannotAddACommandOrBreakTheHeader() {
        Settings settings = withProfile("format = 1\nextends = 'ultimaker-s5'\nname = \"a:b\\nM112\"");
        List<String> lines = text(
                        ModelFile.of("x\nM112 :\r\u2028.stl", Source.all(CUBE).model(Installed.CATALOG), List.of()),
                        settings,
                        1)
                .lines()
                .toList();
        assertEquals(";START_OF_HEADER", lines.get(0));
        List<String> header = lines.subList(1, lines.indexOf(";END_OF_HEADER"));
        assertEquals(21, header.size());
        assertTrue(header.stream().allMatch(line -> line.matches(";[A-Z_.0]+:[^:]+")), header::toString);
        assertTrue(header.containsAll(List.of(";PRINT.SIZE.MIN.Z:0.2", ";PRINT.SIZE.MAX.Z:4")), header::toString);
        assertTrue(lines.stream().noneMatch(line -> line.startsWith("M112")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            script.start = "G28"                                   | filament moves at 0 °C
            script.start = "M104 S200"                             | filament moves at 0 °C
            script.end = "G1 X251"                                 | X is 251, outside the build volume
            script.end = "G91\\nG1 Z300 F60"                       | outside the build volume
            script.end = "G1 E80 F60"                              | more than 50.0 mm of filament
            script.end = "G1 X5 F60000"                            | above the 200 of limit.speed
            script.end = "M104 S{temperature.nozle}"               | did you mean {temperature.nozzle}?
            temperature.nozzle = 300                               | above the 260 of limit.max-temperature
            nozzle.max-width = 0.39                                | above the 0.39 of nozzle.max-width
            nozzle.max-cross-section = 0.05                        | of nozzle.max-cross-section
            bed.x = 11                                             | the part is 12 x 12 x 4 mm, and does not fit the 11 x 250 x 250 mm
            retraction.lenght = 1                                  | mine.toml: there is no setting 'retraction.lenght'; did you mean
            bed.x = "wide"                                         | must be a number from 1 to 5000 mm
            bed.x = [                                              | mine.toml: it is not valid TOML
            """)
    void unsafeOrBrokenProfileGivesNoFile(String entry, String words) {
        assertRefused(words, CUBE, withProfile(EXTENDS + entry));
    }

    @Test
    void profileNeedsItsVersionAndItsBed() {
        assertRefused("no format version", CUBE, withProfile("extends = 'generic-marlin'"));
        assertRefused("not a whole number", CUBE, withProfile("format = '1'"));
        assertRefused("update Beadwork", CUBE, withProfile("format = 3"));
        assertRefused("does not set bed.x", CUBE, withProfile("format = 1\ndialect = 'marlin'"));
    }

    @Test
    void calibrationSweepsKOverTheSameWidths() throws IOException {
        Setup setup = new Setup(Installed.CATALOG, Installed.settings("printer=ultimaker-s5"));
        Calibration test = new Calibration(setup.printer(), setup.parameters(), List.of(0.0, 1.1), 0.1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        test.writeGcode(out, this::warn);
        Map<Double, Double> slowest = new Gcode(out.toString(StandardCharsets.UTF_8))
                .laid(2, "External perimeter").stream()
                        .collect(Collectors.toMap(step -> step.to().y, Gcode.Step::speed, Math::min, TreeMap::new));
        assertArrayEquals(
                new double[] {20, 10.83},
                slowest.values().stream().mapToDouble(v -> v).toArray(),
                0.005);
        assertTrue(test.sheet().contains("width=\"113.0mm\"") && test.sheet().contains("k = 1.1"));
    }
}
