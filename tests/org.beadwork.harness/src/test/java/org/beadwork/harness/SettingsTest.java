package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.spi.FlowModel;
import org.beadwork.fabrication.spi.FlowModelProvider;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.InputException;
import org.beadwork.job.plate.Slicer;
import org.beadwork.job.settings.NamedSettings;
import org.beadwork.job.settings.SettingTable;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.beadwork.settings.Scope;
import org.beadwork.settings.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one description of the settings, values as people type them, and saved sets. */
class SettingsTest extends Slicing {
    private static final SettingTable TABLE = new SettingTable(Installed.CATALOG);

    private record Plugin(String id, List<Parameter> parameters) implements FlowModelProvider {
        @Override
        public String description() {
            return "";
        }

        @Override
        public FlowModel create(Values values) {
            return new FlowModel() {
                @Override
                public double speed(double width, double layerHeight) {
                    return 30;
                }

                @Override
                public boolean isAtFloor(double width) {
                    throw new ArithmeticException("theirs");
                }
            };
        }
    }

    @Test
    void everySettingIsDescribedOnceAndListedOnce() {
        List<String> keys = new Setup(Installed.CATALOG, Settings.DEFAULT)
                .groups().stream()
                        .flatMap(group -> group.settings().stream())
                        .map(Setting::key)
                        .toList();
        assertEquals(keys.size(), new HashSet<>(keys).size());
        assertTrue(keys.containsAll(
                Machine.parameters().stream().map(Parameter::key).toList()));
        assertEquals(List.of(), TABLE.collisions());
        assertEquals(
                "Nozzle temperature",
                TABLE.find("temperature.nozzle").orElseThrow().label());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            infill             | 35%       | 35
            layer-height       | 0.25mm    | 0.25
            layer-height       | 0,25      | 0.25
            layer-height       | 0,125 MM  | 0.125
            temperature.nozzle | 215 °C    | 215
            material           | PETG      | petg
            printer            | Prusa-MK4 | prusa-mk4
            printer            | Prusa MK4 | prusa-mk4
            adhesion           | Brim      | brim
            arcs               | Yes       | on
            """)
    void valueMayBeTypedAsPeopleDo(String key, String typed, String meant) {
        assertEquals(
                meant,
                new Setup(Installed.CATALOG, Settings.DEFAULT.with(key, typed))
                        .text(TABLE.find(key).orElseThrow().parameter()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"limit.acceleration|1,500", "layer-height|25%", "width|0.4in", "pause-at|1,5"})
    void valueThatCouldMeanTwoThingsOrHasAnotherUnitIsRefused(String key, String typed) {
        assertThrows(InputException.class, () -> TABLE.read(Map.of(key, typed), Scope.PLATE));
    }

    @Test
    void keyThatCollidesIsReportedAndASharedParameterIsNot() {
        Parameter own = Parameter.number("infill", "", 0, 1, 0, "");
        assertEquals(
                List.of(
                        "class path: its setting 'infill' is also Beadwork's, so one value sets both; start its key with 'mine.'"),
                new SettingTable(Installed.with(new Plugin("mine", List.of(own, Widths.MAX)))).collisions());
    }

    @Test
    void vendorsFailureIsBlamedOnTheVendor() {
        Slicer slicer =
                Slicer.onBed(Installed.with(new Plugin("mine", List.of())), Installed.job(CUBE, "flow-model=mine"));
        assertTrue(assertThrows(InputException.class, () -> slicer.preview(0, 1))
                .getMessage()
                .contains("theirs; send this to its vendor"));
    }

    @Test
    void namedSettingsComeBackAndHaveAVersion() throws IOException {
        NamedSettings named = new NamedSettings(folder.resolve("settings"));
        Map<String, String> values = Map.of("speed.wall", "30", "pause-at", "1 2", "printer", "a\"b\n");
        Path file = named.save("Strong PETG", values);
        assertEquals(values, named.load("strong-petg", TABLE));
        assertEquals(List.of("Strong PETG"), named.names());
        assertThrows(InputException.class, () -> named.save("../up", values));
        Files.writeString(file, "format = 1\ninfill = '35%'\n[speed]\nwall = 30\n");
        assertEquals(Map.of("infill", "35", "speed.wall", "30"), named.load(file.toString(), TABLE));
        Files.writeString(file, "format = 2");
        assertTrue(assertThrows(InputException.class, () -> named.load("Strong PETG", TABLE))
                .getMessage()
                .contains("update Beadwork"));
    }

    @Test
    void formsAndListingsShowTheValuesThatAreInUse() {
        Setup setup = new Setup(Installed.CATALOG, Settings.DEFAULT);
        SettingTable table = new SettingTable(Installed.CATALOG);
        setup.groups().stream()
                .flatMap(group -> group.settings().stream())
                .forEach(shown -> assertEquals(
                        setup.text(table.find(shown.key()).orElseThrow().parameter()),
                        setup.text(shown.parameter()),
                        shown.key()));
    }
}
