package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.beadwork.io.VolumeRole;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.model.Range;
import org.beadwork.job.model.Volume;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is laid where a modifier or a range changes the infill or the walls. */
class ModifierTest extends Slicing {
    /** It stands from x = 110 to 140. Its top skin starts on layer 21. */
    private static final ModelFile SLAB = Samples.boxes(0, 0, 0, 30, 20, 5);

    private Gcode slice(ModelFile part, String settings, ModelFile modifier, String changes) {
        Job job = Installed.job(part, settings);
        Volume volume = Volume.of(modifier, VolumeRole.MODIFIER)
                .with(Installed.settings(changes).values());
        return new Gcode(text(job.withPart(0, job.parts().get(0).withVolumes(List.of(volume))), 2));
    }

    private static void assertTurnsRest(Gcode gcode, int layer, double withinMm) {
        for (Gcode.Step step : gcode.laid(layer, "Bridge infill")) {
            assertTrue(gcode.distanceToPlastic(layer - 1, step.to()) < withinMm, step::toString);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"infill=80", "infill=100", "infill=20", "infill=30 infill-pattern=gyroid"})
    void skinBridgesAHalfThatIsHollow(String settings) {
        Gcode gcode = slice(SLAB, settings, Samples.boxes(15, -1, -1, 16, 22, 7), "infill=0");
        assertEquals(
                List.of(),
                gcode.laid(21, "Solid infill").stream()
                        .filter(step -> step.middle().x > 126)
                        .toList());
        assertTrue(0.4 * Gcode.length(gcode.laid(21, "Bridge infill")) > 0.95 * 13.8 * 17.6);
        assertTurnsRest(gcode, 21, 0.45);
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"infill=20", "infill=100"})
    void skinOverAHollowCoreEndsOnTheInfillRoundIt(String settings) {
        Gcode gcode = slice(SLAB, settings, Samples.boxes(10, 5, 1, 10, 10, 2), "infill=0 top-layers=2");
        Gcode tall = slice(SLAB, settings, Samples.boxes(10, 5, 1, 10, 10, 9), "infill=0");
        assertTrue(0.4 * Gcode.length(tall.laid(21, "Bridge infill")) > 95);
        assertTurnsRest(tall, 21, 0.45);
        assertTurnsRest(gcode, 15, 0.45);
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "infill=0",
                "infill=3",
                "infill=0 nozzle.diameter=0.8",
                "infill=0 nozzle.diameter=0.2 layer-height=0.2"
            })
    void patchOfInfillInAHollowStartsOnABridgedFloor(String settings) {
        Gcode gcode = slice(SLAB, settings, Samples.boxes(11, 6, 2, 8, 8, 1.6), "infill=40");
        assertTrue(Gcode.length(gcode.laid(10, "Bridge infill")) > 80);
        assertTurnsRest(gcode, 10, 0.45);
        assertTrue(Gcode.length(gcode.laid(11, "Internal infill")) > 25);
        assertEquals(List.of(), gcode.laid(11, "Bridge infill"));
        assertEquals(List.of(), warnings);
    }

    @Test
    void rangeOfInfillOverAHollowStartsOnABridgedFloorAndOneOverInfillNeedsNone() {
        Range upper = new Range(2, 5, Map.of("infill", "30", "infill-pattern", "gyroid"));
        for (int below : new int[] {0, 20}) {
            Job job = Installed.job(SLAB, "infill=" + below);
            Gcode gcode = new Gcode(text(job.withPart(0, job.parts().get(0).withRanges(List.of(upper))), 2));
            assertEquals(below == 0, gcode.laid(10, "Internal infill").isEmpty());
            assertEquals(below == 0, !gcode.laid(10, "Bridge infill").isEmpty());
        }
        assertEquals(List.of(), warnings);
    }

    @Test
    void piersKeepAModifiersWallsWhereABridgeNarrowsTheBeads() {
        ModelFile lintel = Samples.boxes(0, 0, 0, 8, 12, 4, 22, 0, 0, 8, 12, 4, 0, 0, 4, 30, 12, 2);
        Gcode gcode = slice(lintel, "width=0.5 walls=2", Samples.boxes(-1, -1, 2, 32, 14, 6), "walls=6");
        assertEquals(
                6,
                gcode.laid(20).stream()
                        .filter(step -> step.type().endsWith("erimeter") && step.to().x < 114)
                        .filter(step -> step.from().y > 125 != step.to().y > 125)
                        .count());
    }
}
