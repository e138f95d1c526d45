package org.beadwork.toolpath.refit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.UnaryOperator;
import org.beadwork.toolpath.CornerShape;
import org.beadwork.toolpath.Toolpath;
import org.junit.jupiter.api.Test;

class RefitTest {
    private static final double WIDTH = 0.5;

    private static List<Toolpath> refit(double maxGradient, Toolpath... paths) {
        Refit.Bounds bounds =
                new Refit.Bounds(WIDTH, 0.3, Double.POSITIVE_INFINITY, maxGradient, 0, 0.004, CornerShape.ROUNDED);
        return Refit.refit(List.of(paths), List.of(), List.of(), bounds, UnaryOperator.identity());
    }

    /** An equilateral triangle round the origin, whose sides are the given distance from it. */
    private static Toolpath triangle(double inradius, int bead) {
        Toolpath.Builder path = new Toolpath.Builder();
        for (int i = 0; i < 3; i++) {
            path.add(2 * inradius * Math.cos(i * 2 * Math.PI / 3), 2 * inradius * Math.sin(i * 2 * Math.PI / 3), WIDTH);
        }
        return path.build(true, bead);
    }

    private static Toolpath line(double fromX, double toX, double y, double width, int bead) {
        return new Toolpath.Builder().add(fromX, y, width).add(toX, y, width).build(false, bead);
    }

    private static double widthNear(Toolpath path, double x, double y) {
        int segment = path.nearestSegment(x, y);
        double t = path.fractionNearest(segment, x, y);
        return path.width(segment) + t * (path.width(path.after(segment)) - path.width(segment));
    }

    @Test
    void cornerAtTheSeamIsFittedLikeTheOthers() {
        Toolpath middle =
                refit(1, triangle(3.5, 1), triangle(3, 2), triangle(2.5, 3)).get(1);
        Toolpath corners = triangle(3, 2);
        double[] cuts = new double[3];
        for (int i = 0; i < 3; i++) {
            cuts[i] = middle.distanceTo(middle.nearestSegment(corners.x(i), corners.y(i)), corners.x(i), corners.y(i));
        }
        assertTrue(cuts[1] > 0.1, "the corner is rounded");
        assertEquals(cuts[1], cuts[0], 0.03);
        assertEquals(cuts[1], cuts[2], 0.03);
    }

    @Test
    void neighbourClosesTheGapAtAnEndAndStaysPutFurtherOff() {
        Toolpath passing = refit(1, line(-500, 500, 0.55, WIDTH, 1), line(-400, 0, 0, WIDTH, 2))
                .get(0);
        assertTrue(widthNear(passing, 0, 0.55) > WIDTH + 0.01);
        assertEquals(WIDTH, widthNear(passing, -2, 0.55), 1e-9);
        assertEquals(WIDTH, widthNear(passing, 2, 0.55), 1e-9);
        assertTrue(passing.size() < 100, "only the stretches round the ends are sampled");
    }

    @Test
    void dotIsANeighbourToo() {
        Toolpath dot = new Toolpath.Builder().add(0, 0, WIDTH).build(false, 2);
        Toolpath passing = refit(1, line(-5, 5, 0.55, WIDTH, 1), dot).get(0);
        assertTrue(widthNear(passing, 0, 0.55) > WIDTH + 0.01);
    }

    @Test
    void beadThatIsWiderThanAZoneCanSeeKeepsItsPlace() {
        Toolpath wide = line(-5, 5, 0.3, 4 * WIDTH, 1);
        Toolpath fitted = refit(1, wide, line(-4, 0, 0, WIDTH, 2)).get(0);
        for (int site = 0; site < fitted.size(); site++) {
            assertEquals(0.3, fitted.y(site), 1e-9);
            assertEquals(4 * WIDTH, fitted.width(site), 1e-9);
        }
    }

    @Test
    void widthGradientBindsOnALoopWithNoZone() {
        Toolpath square = new Toolpath.Builder()
                .add(0, 0, WIDTH)
                .add(5, 0, WIDTH)
                .add(5, 5, WIDTH)
                .add(0, 5, WIDTH)
                .build(true, 1);
        Toolpath fitted = refit(0.05, square).get(0);
        assertNotEquals(square, fitted);
        for (int site = 0; site < fitted.size(); site++) {
            int after = fitted.after(site);
            assertTrue(
                    Math.abs(fitted.width(after) - fitted.width(site)) <= 0.05 * fitted.distance(site, after) + 1e-9);
        }
    }
}
