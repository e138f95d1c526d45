package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.spi.Dialect;
import org.beadwork.geometry.InputException;
import org.beadwork.job.model.Edits;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.plate.Export;
import org.beadwork.job.plate.Slicer;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

/** The settings for the first layer, for pauses and for arcs, from the job to the G-code. */
class ControlsTest extends Slicing {
    private static final ModelFile DISC = Solids.revolved(2, 0, 8, 0, 8, 1, 2, 1);

    /** A dialect as it could be written for the first release. */
    private static final class Plain implements Dialect {
        @Override
        public String id() {
            return "plain";
        }

        @Override
        public String description() {
            return "";
        }

        @Override
        public List<String> limits(Values values) {
            return List.of();
        }

        @Override
        public String acceleration(double value) {
            return "; " + value;
        }
    }

    private static List<String> matching(Gcode gcode, String pattern) {
        return gcode.lines.stream().filter(line -> line.matches(pattern)).toList();
    }

    @Test
    void firstLayerHasItsOwnHeightWidthAndTemperatures() {
        Gcode gcode = slice(
                CUBE,
                "first-layer-height=0.3 layer-height=0.1 first-layer-width=125 temperature.first-layer-nozzle=222 temperature.first-layer-bed=66");
        assertEquals(
                List.of(
                        "M190 S66",
                        "M109 S222",
                        ";Z:0.3",
                        ";HEIGHT:0.3",
                        ";Z:0.4",
                        ";HEIGHT:0.1",
                        "M104 S210",
                        "M140 S60",
                        ";Z:0.5"),
                matching(gcode, "M1(04|09|90) .*|M140 S60|;Z:.*|;HEIGHT.*").subList(0, 9));
        assertEquals(38, gcode.header("layers"));
        assertEquals(0.5 * 0.3, 0.2 * gcode.laid(0, "External perimeter").get(0).width(), 1e-4);
        assertEquals(0.4 * 0.1, 0.2 * gcode.laid(1, "External perimeter").get(0).width(), 1e-4);
    }

    @Test
    void profilesExceptionGoesWithItsGeneralValue() {
        String heat = "M10[49] S[1-9].*";
        assertEquals(List.of("M109 S215", "M104 S210"), matching(slice(CUBE, "printer=prusa-mk4"), heat));
        assertEquals(List.of("M109 S250"), matching(slice(CUBE, "printer=prusa-mk4 temperature.nozzle=250"), heat));
        Settings own = withProfile(
                "format = 1\nextends = 'prusa-mk4'\ntemperature.first-layer-nozzle = 199\nmaterial.pla.temperature.nozzle = 190");
        assertEquals(List.of("M109 S199", "M104 S190"), matching(new Gcode(text(CUBE, own, 1)), heat));
    }

    @Test
    void compensationMovesTheWallsButNotAnEditedOutline() {
        Job job = edited(
                Installed.job(CUBE, "compensation.outer=0.1 compensation.elephant-foot=0.3"),
                frame -> frame.withOutline(Edits.NONE, 2, List.<Coordinate[]>of(Samples.rectangle(120, 120, 10, 10))));
        Gcode gcode = new Gcode(text(job, 1));
        assertArrayEquals(
                new double[] {11.2, 11.8, 9.6},
                IntStream.range(0, 3)
                        .mapToDouble(layer -> Gcode.length(gcode.laid(layer, "External perimeter")) / 4)
                        .toArray(),
                0.002);
    }

    @ParameterizedTest
    @CsvSource({"generic-marlin, M0, M600", "prusa-mk4, M601, M600", "voron-2.4, PAUSE, PAUSE", "ultimaker-s5, M0, M0"})
    void stopsComeAboveTheirHeightsWithTheHeadParked(String printer, String pause, String change) {
        Gcode gcode = slice(CUBE, "pause-at=1;2.1 filament-change-at=3 printer=" + printer);
        List<String> marks = matching(gcode, ";Z:.*|M0|M60[01]|PAUSE");
        assertEquals(
                List.of(";Z:1.2 " + pause, ";Z:2.2 " + pause, ";Z:3.2 " + change),
                IntStream.range(1, marks.size())
                        .filter(i -> !marks.get(i).startsWith(";"))
                        .mapToObj(i -> marks.get(i - 1) + " " + marks.get(i))
                        .toList());
        Gcode.Step park = gcode.steps.stream()
                .filter(step -> step.to().x == 5)
                .findFirst()
                .orElseThrow();
        assertTrue(park.retracted() && park.z() == 11.2, park::toString);
        assertTrue(gcode.laid(5).stream().allMatch(step -> step.z() == 1.2 && !step.retracted()));
    }

    @Test
    void stopThatWouldNotHappenIsRefused() {
        assertRefused("pause-at is 4 mm, and the print ends at 4 mm", CUBE, Installed.settings("pause-at=4"));
        assertRefused("must be numbers with spaces between them", CUBE, Installed.settings("pause-at=1,5"));
    }

    @Test
    void arcsTakeFewerMovesForTheSameFilamentAndTime() {
        Gcode lines = slice(DISC, "walls=all");
        Gcode arcs = slice(DISC, "walls=all arcs=on");
        assertEquals(List.of(), matching(lines, "G[23] .*"));
        assertTrue(
                matching(arcs, "G[0-3] .*").size() < matching(lines, "G[01] .*").size() / 4);
        assertEquals(lines.header("filament used [mm]"), arcs.header("filament used [mm]"), 0.11);
        assertEquals(lines.header("print time [s]"), arcs.header("print time [s]"), 2);
    }

    @Test
    void earlierDialectIsSentNoCommandThatItWasNotPromised() {
        Catalog catalog = Installed.with(new Plain());
        Path file = folder.resolve("plain.gcode");
        Consumer<String> export = more -> Export.gcode(
                Slicer.onBed(catalog, Installed.job(DISC, Installed.settings("dialect=plain " + more))), file, 1, this);
        export.accept("arcs=on temperature.first-layer-nozzle=222 retraction.z-hop=1 retraction.wipe=1");
        List<String> lines = Installed.text(file).lines().toList();
        List<String> layers = lines.subList(lines.indexOf(";LAYER_CHANGE"), lines.lastIndexOf(";TYPE:Custom"));
        assertTrue(layers.stream().allMatch(line -> line.matches(";.*|(G0|G1|G4|G92|M106|M107)\\b.*")));
        assertTrue(lines.contains("M109 S210"));
        assertEquals(
                2,
                warnings.stream()
                        .filter(warning -> warning.message().startsWith("the plain dialect"))
                        .count());
        assertTrue(assertThrows(InputException.class, () -> export.accept("pause-at=0.5"))
                .getMessage()
                .contains("no command for pause-at"));
    }

    @Test
    void fanRisesOverASpanAndFallsBack() {
        Gcode gcode = slice(Samples.boxes(0, 0, 0, 5, 10, 2, 25, 0, 0, 5, 10, 2, 0, 0, 2, 30, 10, 1), "material=petg");
        assertTrue(gcode.laid(10, "Overhang perimeter").stream().allMatch(step -> step.fan() == 179));
        assertTrue(gcode.laid(13, "External perimeter").stream().allMatch(step -> step.fan() == 102));
        assertTrue(gcode.laid(2).stream().allMatch(step -> step.fan() == 0));
    }
}
