package org.beadwork.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.beadwork.geometry.Outline;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.Toolpath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Areas worked out on paper. */
class CoverageTest {
    private static Outline rectangle(double minX, double minY, double maxX, double maxY) {
        return Outline.of(Outline.FACTORY.toGeometry(new Envelope(minX, maxX, minY, maxY)));
    }

    private static Toolpath path(boolean closed, double... sites) {
        Toolpath.Builder path = new Toolpath.Builder();
        for (int i = 0; i < sites.length; i += 3) {
            path.add(sites[i], sites[i + 1], sites[i + 2]);
        }
        return path.build(closed, 0);
    }

    private static void assertCoverage(
            double over, double under, Outline outline, Outline interior, Toolpath... paths) {
        Coverage coverage = Coverage.of(outline, new Fill(List.of(paths), interior));
        assertEquals(over, coverage.overfillMm2(), 0.015 * over + 0.002);
        assertEquals(under, coverage.underfillMm2(), 0.015 * under + 0.002);
    }

    @Test
    void roundEndsLeaveTheCornersOfARectangle() {
        assertCoverage(0, 4 - Math.PI, rectangle(0, 0, 10, 2), Outline.EMPTY, path(false, 1, 1, 2, 9, 1, 2));
    }

    @Test
    void tripleCoverCountsTwice() {
        Toolpath dot = path(false, 1, 1, 2);
        assertCoverage(2 * Math.PI, 4 - Math.PI, rectangle(0, 0, 2, 2), Outline.EMPTY, dot, dot, dot);
    }

    @Test
    void whatLiesOutsideIsOverfill() {
        assertCoverage(Math.PI - 1, 0, rectangle(0, 0, 1, 1), Outline.EMPTY, path(false, 0.5, 0.5, 2));
    }

    /** Each right angle overlaps, and leaves out, ¼w²(tan(φ/2) − φ/2). */
    @Test
    void cornersFollowThePapersFormulaAndInfillIsNotUnderfill() {
        Toolpath loop = path(true, 1, 1, 2, 9, 1, 2, 9, 9, 2, 1, 9, 2);
        double corners = 4 * (1 - Math.PI / 4);
        assertCoverage(corners, corners + 36, rectangle(0, 0, 10, 10), Outline.EMPTY, loop);
        assertCoverage(corners, corners, rectangle(0, 0, 10, 10), rectangle(2, 2, 8, 8), loop);
    }

    @Test
    void taperingBeadCoversTheHullOfItsDiscs() {
        double lean = Math.asin(1 / 6.0);
        double hull = 3 * 6 * Math.cos(lean) + 4 * (Math.PI / 2 + lean) + (Math.PI / 2 - lean);
        assertCoverage(0, 9 * 4 - hull, rectangle(-2, -2, 7, 2), Outline.EMPTY, path(false, 0, 0, 4, 6, 0, 2));
    }

    @ParameterizedTest
    @CsvSource({"0.008, 0", "0.014, 1.4"})
    void filterDropsOnlyWhatIsThinnerThanTenMicrometres(double gap, double area) {
        Fill fill = new Fill(List.of(path(false, -5, 0.5, 1, 105, 0.5, 1)), Outline.EMPTY);
        assertEquals(area, Coverage.of(rectangle(0, 0, 100, 1 + gap), fill).underfillMm2(), 0.01);
    }

    @Test
    void regionsHaveTheAreaOfTheFigure() {
        Fill fill = new Fill(List.of(path(false, 1, 1, 2, 9, 1, 2)), Outline.EMPTY);
        List<Coordinate[]> gaps = Coverage.regions(rectangle(0, 0, 10, 2), fill).underfill();
        assertEquals(4 - Math.PI, gaps.stream().mapToDouble(Area::ofRing).sum(), 0.03);
    }

    @Test
    void statisticsWeighByLength() {
        PathStatistics paths = new PathStatistics();
        paths.add(path(true, 0, 0, 0.4, 1, 0, 0.4, 1, 1, 0.4, 0, 1, 0.4));
        paths.add(path(false, 0, 0, 0.6, 4, 0, 0.6));
        assertEquals(List.of(1L, 1L, 6L), List.of(paths.open(), paths.closed(), paths.sites()));
        assertEquals(0.5, paths.meanWidth(), 1e-12);
        assertEquals(0.1, paths.widthDeviation(), 1e-12);
        assertEquals(0.1, paths.meanAbsoluteDeviation(), 1e-12);
        assertArrayEquals(new double[] {0.6, 4}, paths.widthHistogram().get(1), 1e-12);
        assertArrayEquals(new double[] {90, 4}, paths.angleHistogram().get(18));
    }
}
