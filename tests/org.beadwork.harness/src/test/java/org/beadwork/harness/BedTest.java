package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.beadwork.gcode.check.SafetyCheck;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Outline;
import org.beadwork.job.model.Job;
import org.beadwork.job.plate.Arrangement;
import org.beadwork.job.settings.PrinterCheck;
import org.beadwork.job.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Beds of any shape, and what scripts may do beside them. */
class BedTest extends Slicing {
    private static final String EXTENDS = "format = 2\nextends = 'generic-marlin'\n";
    private static final String CLIP = "bed.keep-out = [[120, 0, 130, 140]]\n";

    private static Envelope walls(Gcode gcode) {
        Envelope box = new Envelope();
        gcode.laid(3, "External perimeter").forEach(step -> box.expandToInclude(step.to()));
        return box;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bed.shape = "round"                                          | 0   | 0
            bed.min-x = -100                                             | 25  | 125
            bed.outline = [[-50, -20], [50, -20], [50, 80], [-50, 80]]   | 0   | 30
            bed.outline = [[0, 0], [200, 0], [200, 30], [100, 30], [100, 100], [0, 100]] | 50 | 50
            """)
    void partStandsInTheMiddleOfTheRoom(String bed, double x, double y) {
        Gcode gcode = new Gcode(text(CUBE, withProfile(EXTENDS + bed), 2));
        assertEquals(0, walls(gcode).centre().distance(new Coordinate(x, y)), 1.5);
        assertEquals(List.of(), warnings);
    }

    @Test
    void roundBedTakesWhatFitsItsCircle() {
        Settings round = withProfile(EXTENDS + "bed = {shape = 'round', x = 100, y = 100}");
        assertRefused("leaves the bed", Samples.boxes(0, 0, 0, 80, 80, 0.4), round);
        Gcode gcode = new Gcode(text(Samples.boxes(0, 0, 0, 69, 69, 0.4), round, 2));
        assertTrue(gcode.steps.stream().allMatch(step -> step.to().distance(new Coordinate(0, 0)) < 50));
        assertTrue(warnings.toString().contains("that leave the bed were left out"), warnings::toString);
    }

    @Test
    void copiesAreArrangedWithinTheOutlineAndTravelKeepsOutOfZones() {
        Job job = Installed.job(
                Samples.boxes(0, 0, 0, 30, 30, 0.6),
                withProfile(EXTENDS + CLIP + "bed.shape = 'round'\nbed.min-x = 0\nbed.min-y = 0")
                        .with("pause-at", "0.2"));
        Gcode gcode = new Gcode(text(
                Arrangement.arrange(
                        Installed.CATALOG, job.withPart(0, job.parts().get(0).withCopies(22))),
                2));
        Geometry zone = Outline.FACTORY.toGeometry(new Envelope(120, 130, 0, 140));
        for (Gcode.Step step : gcode.steps) {
            assertTrue(step.to().distance(new Coordinate(125, 125)) < 125, step::toString);
            assertFalse(
                    zone.intersects(new LineSegment(step.from(), step.to()).toGeometry(Outline.FACTORY)),
                    step::toString);
        }
        assertEquals(
                22, gcode.laid(1).stream().map(Gcode.Step::object).distinct().count());
    }

    @Test
    void partInAZoneIsRefusedAndArrangingMovesIt() {
        Job job = Installed.job(
                Samples.boxes(0, 0, 0, 200, 20, 0.8), withProfile(EXTENDS + "bed.keep-out = [[0, 100, 40, 150]]"));
        assertRefused("enters a keep-out zone", job);
        Envelope walls = walls(new Gcode(text(Arrangement.arrange(Installed.CATALOG, job), 2)));
        assertFalse(walls.intersects(new Envelope(0, 40, 100, 150)), walls::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bed.outline = [0, 0, 100, 100, 100, 0, 0, 100]          | crosses itself
            bed.keep-out = [[1, 2, 3]]                              | a shape of 3 numbers
            bed.keep-out = [[-1, -1, 300, 300]]                     | covers the whole bed
            script.end = "G0 Y-3 F600"                              | or set travel.min-y
            travel.min-y = -2\\nscript.end = "G0 Y-3 F600"          | Y is -3
            bed.shape = "round"\\nscript.end = "G0 X100 Y100 F600"  | raise travel.margin
            script.start = "PRINT_START"                            | start-macro-heats
            start-macro-heats = true\\nscript.start = "G28"         | filament moves at 0 °C
            script.end = "M104 S0\\u000AG4 S60\\u000AG1 E-1 F60"    | filament moves at 0 °C
            script.layer = "G0 X{layer.index * 20} F600"            | X is 260
            script.layer = "M104 S{200 + 9 * layer.index}"              | above the 260
            var.Speed = 3                                           | there is no setting 'var.Speed'
            """)
    void isRefused(String entries, String words) {
        assertRefused(words, CUBE, withProfile(EXTENDS + entries.replace("\\n", "\n")));
    }

    @Test
    void primingLineOffTheAreaNeverClashesAndOneOnItIsReported() {
        Gcode prusa = slice(Samples.boxes(0, 0, 0, 248, 209, 0.2), "printer=prusa-mk3s adhesion=none");
        assertEquals(-3, prusa.reached.minY());
        assertFalse(warnings.toString().contains("priming line"));
        slice(Samples.boxes(0, 0, 0, 246, 246, 0.2), "adhesion=none");
        assertTrue(warnings.toString().contains("lies on the priming line"), warnings::toString);
    }

    @Test
    void exampleDeltaRunsItsScripts() {
        Settings delta = Settings.DEFAULT
                .withProfile(Installed.ROOT.resolve("examples/printer/printers/example-delta.toml"))
                .with("pause-at", "2");
        List<String> lines =
                text(CUBE, delta.with("material", "abs"), 2).lines().toList();
        assertTrue(lines.containsAll(List.of(
                "START_PRINT BED=100 NOZZLE=250 CHAMBER=45", "M117 Layer 11 of 20", "M117 Paused at 2.2 mm", "PAUSE")));
        assertTrue(text(CUBE, delta.with("var.chamber", "30"), 2).contains("NOZZLE=210 CHAMBER=30\n"));
        assertTrue(text(CUBE, delta, 2).contains("NOZZLE=210\n"));
        assertTrue(assertThrows(InputException.class, () -> text(CUBE, delta.with("var.chamber", "hot"), 2))
                .getMessage()
                .contains("must be a number"));
        assertTrue(assertThrows(InputException.class, () -> text(CUBE, delta.with("var.chambre", "1"), 2))
                .getMessage()
                .contains("did you mean 'var.chamber'"));
    }

    /** The cube's G-code, on a profile with the given lines added. */
    private List<String> linesWith(String toml) {
        return text(CUBE, withProfile(EXTENDS + toml), 2).lines().toList();
    }

    @Test
    void headAndModesComeBackAfterALayerScript() {
        String script = "script.layer = '''{if layer.index == 5}\nG0 X5 Y240 F3000\nG91\nG0 Z3 F300\n{endif}'''";
        List<String> lines = linesWith(script);
        int at = lines.indexOf("G0 Z3 F300");
        String before = lines.subList(0, at).stream()
                .filter(line -> line.startsWith("G1 X"))
                .reduce((a, b) -> b)
                .orElseThrow();
        assertEquals(
                List.of("G90", "M83", before.replace("G1", "G0").replaceFirst(" E.*", " F9000"), "G0 Z1 F600"),
                lines.subList(at + 1, at + 5));
    }

    @Test
    void relativeFeedComesBackAfterAScriptThatEndsInG90() {
        String script = "script.layer = '''{if layer.index == 5}\nG91\nG0 Z1 F300\nG0 Z-1\nG90\n{endif}'''";
        List<String> lines = linesWith(script);
        int at = lines.indexOf("G0 Z-1");
        assertEquals(List.of("G90", "G90", "M83"), lines.subList(at + 1, at + 4));
    }

    @Test
    void theHeadParksNoLowerThanAPrintThatIsOffsetInZ() {
        List<String> lines = linesWith("bed.z = 5\nz-offset = 2");
        List<String> end = lines.subList(lines.indexOf("; begin script.end"), lines.size());
        assertEquals(
                "G0 Z7 F480",
                end.stream().filter(line -> line.startsWith("G0 Z")).findFirst().orElseThrow());
    }

    @Test
    void aSpaceAfterItsLetterHidesNoNumberFromTheCheck() {
        assertRefused(
                "above the 260 of limit.max-temperature", CUBE, withProfile(EXTENDS + "script.end = 'M104 S 400'"));
    }

    @Test
    void aMacroMayBeginWithAT() {
        assertEquals(
                List.of(true, false, false, false),
                Stream.of("TOOLHEAD_START", "T0", "T?", "Tx")
                        .map(SafetyCheck::callsMacro)
                        .toList());
    }

    @Test
    void aProfileIsTriedWithItsLayerScriptToo() {
        Settings settings = withProfile(EXTENDS + "bed.x = 200\nscript.layer = 'G0 X240 F3000'");
        String message = assertThrows(InputException.class, () -> PrinterCheck.rehearse(Installed.CATALOG, settings))
                .getMessage();
        assertTrue(message.contains("script.layer") && message.contains("X is 240"), message);
    }

    @Test
    void scriptsReadTheFirstLayersBounds() {
        Gcode gcode = slice(CUBE, "printer=prusa-mk4 adhesion=brim brim-width=4.4 compensation.elephant-foot=0");
        assertTrue(
                gcode.lines.stream().anyMatch(line -> line.startsWith("M555 X114.6 Y94.6 W20.8 H20.8")),
                () -> gcode.lines.stream()
                        .filter(line -> line.startsWith("M555"))
                        .toList()
                        .toString());
    }

    @Test
    void zOffsetShiftsEveryLayer() {
        assertEquals(0.75, slice(CUBE, "z-offset=-0.05").laid(3).get(0).z(), 1e-9);
    }
}
