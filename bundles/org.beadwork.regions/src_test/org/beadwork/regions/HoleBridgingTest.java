package org.beadwork.regions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class HoleBridgingTest {
    private static List<List<Geometry>> cuts(Layers layers) {
        return HoleBridging.cuts(offset -> layers.outline(5 + offset), layers.footing(5), 0.4);
    }

    private static Geometry ring(double bore) {
        return Layers.disc(15).difference(Layers.disc(bore));
    }

    @ParameterizedTest
    @CsvSource({"4, 1.7, 2", "9, 4, 3"})
    void eachStepHoldsTheHoleAndLiesWithinTheLast(double wide, double narrow, int count) {
        List<Geometry> steps = cuts(Layers.of(ring(wide), ring(narrow))).get(0);
        assertEquals(count, steps.size());
        assertEquals(2 * wide, steps.get(0).getEnvelopeInternal().maxExtent(), 0.1);
        assertEquals(
                4 * narrow * narrow, steps.get(1).getArea(), 0.02 * steps.get(1).getArea());
        Geometry last = Layers.disc(wide);
        for (Geometry step : steps) {
            assertTrue(last.buffer(0.01).covers(step) && step.buffer(0.01).covers(Layers.disc(narrow)));
            last = step;
        }
    }

    @Test
    void smallStepDomeAndThinLidAreLeftAlone() {
        assertEquals(List.of(), cuts(Layers.of(ring(4), ring(3.7))));
        assertEquals(List.of(), cuts(new Layers(layer -> ring(Math.max(0.5, 9 - layer)), 15, 2)));
        assertEquals(List.of(), cuts(new Layers(layer -> ring(layer < 5 ? 4 : 1.7), 7, 2)));
    }

    @Test
    void slotRunsAcrossANutTrapThatIsOpenAtOneSide() {
        Geometry trap = ring(4).difference(Layers.box(-4, 0, 4, 20));
        Envelope slot = cuts(Layers.of(trap, ring(1.7))).get(0).get(0).getEnvelopeInternal();
        assertEquals(8, slot.getWidth(), 0.1);
    }
}
