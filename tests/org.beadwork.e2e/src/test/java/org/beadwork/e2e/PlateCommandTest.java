package org.beadwork.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Plates, saved settings and the API, as a user or a program meets them. */
class PlateCommandTest extends Product {
    @Test
    void fiveCopiesOfTwoRealPartsFeedTheirVolume() throws IOException {
        needsShared();
        Run run = beadwork(
                "slice %s %s --copies 5 --walls all -o a.gcode",
                SHARED.resolve("models/LCD-knob.stl"), SHARED.resolve("models/fan-shroud.stl"));
        assertTrue(run.succeeded().out().strip().endsWith("10 objects"), run::toString);
        Map<String, Double> score = score("PrintCheck", "a.gcode");
        assertEquals(5 * (2298 + 3417), score.get("part"), 0.02 * 5 * (2298 + 3417));
        assertWithin(0, 200, score.get("peak_rate"));
    }

    @Test
    void adaptiveLayersOnARealPart() {
        needsShared();
        String out = beadwork(
                        "toolpaths %s --walls 1 --set adaptive-layers=on -o a.csv",
                        SHARED.resolve("overhangs/spot.stl"))
                .succeeded()
                .out();
        assertWithin(400, 470, Integer.parseInt(out.replaceAll("(?s).*: (\\d+) layers.*", "$1")));
    }

    @Test
    void savedSettingsAndASavedPlateGiveTheSameFile() throws IOException {
        beadwork("settings --save strong --walls 5 --infill 40% --printer Voron-2.4")
                .succeeded();
        beadwork(
                        "slice %s %s --settings strong --height 1 --part knob:scale=0,4 --range 2-3:cooling.fan=50 --save-job a.beadwork -o a.gcode",
                        KNOB, BRACKET)
                .succeeded();
        assertTrue(read("a.gcode").contains("EXCLUDE_OBJECT_START NAME=bracket_2\n")
                && read("a.gcode").contains("M106 S128\n"));
        beadwork("slice a.beadwork -o b.gcode").succeeded();
        assertEquals(read("a.gcode"), read("b.gcode"));
        beadwork("slice %s --copies 900 -o c.gcode", KNOB).refused("of the 900 copies of knob.stl");
    }

    @Test
    void analyzeMeasuresAJobWithItsOwnScheme() {
        beadwork("slice %s --height 0.4 --scheme evenly --save-job a.beadwork -o a.gcode", BRACKET)
                .succeeded();
        String table = beadwork("analyze a.beadwork").succeeded().out();
        assertTrue(table.contains("evenly") && !table.contains("inward"), table);
    }

    @Test
    void aPlainFileIsAddedToTheChosenPlateOfAProject() throws IOException {
        needsShared();
        beadwork("slice %s %s --plate 2 --height 0.4 -o a.gcode", SHARED.resolve("files/bambu-two-plates.3mf"), BRACKET)
                .succeeded();
        assertTrue(read("a.gcode").contains("; printing object bracket"));
    }

    @Test
    void wholeJobWorksAsPlainJars() throws IOException {
        Run run = run(
                "java",
                "-cp %s %s %s a.gcode",
                HOME.resolve("plugins") + "/*",
                ROOT.resolve("examples/api/SlicePlate.java"),
                KNOB);
        assertTrue(
                run.succeeded().out().startsWith("40 layers in ")
                        && read("a.gcode").contains("M486 T3\n"),
                run::toString);
    }
}
