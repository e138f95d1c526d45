package org.beadwork.toolpath.refit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beadwork.geometry.util.DoubleList;
import org.beadwork.toolpath.CornerShape;
import org.beadwork.toolpath.Toolpath;
import org.junit.jupiter.api.Test;

class CornerRowTest {
    private static final Refit.Bounds BOUNDS = new Refit.Bounds(0.5, 0.3, 1, 1, 0, 0.004, CornerShape.ROUNDED);

    /** Loops of the given widths, one inside the other, in a square whose corner is at the origin. */
    private static List<Toolpath> loops(double size, int firstBead, double... widths) {
        List<Toolpath> loops = new ArrayList<>();
        double depth = 0;
        for (double width : widths) {
            double low = depth + width / 2;
            loops.add(new Toolpath.Builder()
                    .add(low, low, width)
                    .add(size - low, low, width)
                    .add(size - low, size - low, width)
                    .add(low, size - low, width)
                    .build(true, firstBead + loops.size()));
            depth += width;
        }
        return loops;
    }

    /** For each pair of discs in the corner at the origin, the gap between them. */
    private static double[] gaps(List<Toolpath> loops) {
        CornerDisc[] discs = CornerRow.discs(
                loops.stream().map(loop -> BeadCorner.of(loop).get(0)).toList(), BOUNDS);
        double[] gaps = new double[loops.size()];
        Arrays.setAll(
                gaps,
                i -> Math.sqrt(2) * (loops.get(i).width(0) + discs[i + 1].depth() - discs[i].depth())
                        - discs[i].radius()
                        - discs[i + 1].radius());
        return gaps;
    }

    @Test
    void cornersOfNestedLoopsFormRowsFromTheOutsideIn() {
        List<BeadCorner> corners = loops(10, 0, 0.5, 0.4, 0.6).stream()
                .flatMap(loop -> BeadCorner.of(loop).stream())
                .toList();
        assertEquals(
                List.of("[0, 4, 8]", "[1, 5, 9]", "[2, 6, 10]", "[3, 7, 11]"),
                CornerNesting.rows(corners, 0.5).stream().map(Arrays::toString).toList());
    }

    @Test
    void discsOfUnequalBeadsTouchAndTheLastReachesTheCentre() {
        for (double gap : gaps(loops(2 * (0.5 + 0.45 + 0.35), 1, 0.5, 0.45, 0.35))) {
            assertEquals(0, gap, 1e-9);
        }
    }

    @Test
    void gapBehindTheOuterDiscIsSharedOutAndDiesAway() {
        double[] gaps = gaps(loops(20, 0, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5));
        assertTrue(Arrays.stream(gaps).allMatch(gap -> gap > -1e-9 && gap < 0.08), Arrays.toString(gaps));
        assertEquals(0, gaps[3], 1e-9);
    }

    @Test
    void shortLegsLeaveTheOuterBeadAlone() {
        List<Toolpath> loops = loops(3, 0, 0.5, 0.5, 0.5);
        assertEquals(
                loops.get(0),
                CornerRounding.round(loops, BOUNDS, new DoubleList()).get(0));
    }
}
