package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class SoakTest {
    @Test
    void madeUpOutlines() {
        assertEquals(List.of(), new Soak(List.of()).run(0, 2500));
    }

    /** Each of these once failed: a level edge that was split, and discs that were pushed over the outline. */
    @ParameterizedTest
    @ValueSource(ints = {15_928, 957, 19_269, 26_005})
    void pastFailures(int seed) {
        assertEquals(List.of(), new Soak(List.of()).run(seed, 1));
    }

    @Test
    void realSlicesTurnedAndScaled() {
        List<Geometry> slices = Installed.outlines(Installed.ROOT.resolve("../shared/slices"));
        assumeTrue(!slices.isEmpty(), "needs ../shared");
        assertEquals(List.of(), new Soak(slices).run(28_000, 8 * slices.size()));
    }
}
