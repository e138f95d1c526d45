package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beadwork.analysis.Sample;
import org.beadwork.beading.BeadingScheme;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Transform;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.plate.PlannedLayer;
import org.beadwork.job.plate.Slicer;
import org.beadwork.job.settings.Setup;
import org.beadwork.toolpath.Toolpath;
import org.beadwork.toolpath.ToolpathGenerator;
import org.beadwork.toolpath.scheme.CheckedScheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** What users of other slicers complain about, with the default settings. */
class ComplaintsTest {
    private static final String DEFAULTS = "width=0.5 walls=all min-width=0.3 min-feature=0.3 ";

    private static List<Toolpath> fill(Outline outline) {
        return Installed.generator(DEFAULTS).fill(outline).paths();
    }

    private static double error(Outline outline, String settings) {
        Sample sample = Sample.of("", outline, Installed.generator(settings).fill(outline), 0);
        return sample.overfillPercent() + sample.underfillPercent();
    }

    private static Outline star() {
        return Samples.outline(Samples.polar(0, 0, 18, i -> i % 2 == 0 ? 3.2 : 11));
    }

    @Test
    void touchingOutlineIsFilledAtAnyRotation() {
        Geometry drawn =
                Installed.wkt("MULTIPOLYGON (((0 0, 4 0, 4.000001 0.000002, 8 0, 8 8, 0 8, 0 0), (4 0, 2 3, 6 3, 4 0)),"
                        + " ((8 8, 12 8, 12 12, 10 12, 10 15, 10 12, 8 12, 8 8)), ((16 0, 21 5, 21 0, 16 5, 16 0)))");
        for (double degrees = 0; degrees < 360; degrees += 23.7) {
            Outline outline = Outline.of(AffineTransformation.rotationInstance(Math.toRadians(degrees))
                    .transform(drawn));
            assertTrue(outline.repair().isPresent());
            assertEquals(58 + 16 + 12.5, outline.geometry().getArea(), 0.05);
            assertTrue(error(outline, DEFAULTS) < 4);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.45, 1", "0.6, 1", "1.4, 3", "1.6, 3"})
    void ringIsClosedPathsOnly(double wall, int count) {
        List<Toolpath> paths = fill(Samples.outline(Samples.circle(0, 0, 9, 100), Samples.circle(0, 0, 9 - wall, 77)));
        assertEquals(
                Collections.nCopies(count, true),
                paths.stream().map(Toolpath::isClosed).toList());
    }

    @Test
    void freeWallReachesBothEnds() {
        List<Toolpath> paths =
                fill(Samples.outline(Samples.rectangle(0, 0, 15, 0.42)).transformed(Transform.rotation(2, 31)));
        assertEquals(1, paths.size());
        assertEquals(15, paths.get(0).length() + paths.get(0).width(0), 0.02);
    }

    @Test
    void maximumWidthChangesTheCount() {
        Outline wedge = Samples.outline(Samples.ring(0, 0, 50, -2, 50, 2));
        List<Toolpath> paths =
                Installed.generator(DEFAULTS + "max-width=0.65").fill(wedge).paths();
        var widths = paths.stream()
                .flatMapToDouble(p -> IntStream.range(0, p.size()).mapToDouble(p::width))
                .summaryStatistics();
        assertTrue(widths.getMin() >= 0.3 - 1e-9 && widths.getMax() <= 0.65 + 1e-9, widths::toString);
        assertArrayEquals(new double[] {0.365, 0.365}, MethodTest.widthsAt(0.73 * 12.5, paths), 0.02);
    }

    @Test
    void countAtAThresholdIsTheSameOnEveryLayer() {
        Mesh tube = Samples.revolved(
                90,
                62,
                j -> j < 31
                        ? new Coordinate(8.75 + 0.008 * Math.sin(1.7 * j + 1), 0.2 * j)
                        : new Coordinate(8, 0.2 * (61 - j)));
        assertEquals(1, pathCounts(tube, DEFAULTS, 1).stream().distinct().count());
        assertEquals(pathCounts(tube, DEFAULTS, 1), pathCounts(tube, DEFAULTS, 5));
        assertTrue(pathCounts(tube, DEFAULTS + "count-hysteresis=0", 1).stream()
                        .distinct()
                        .count()
                > 1);
    }

    private static List<Integer> pathCounts(Mesh mesh, String settings, int threads) {
        List<Integer> counts = new ArrayList<>();
        Slicer.inPlace(
                        Installed.CATALOG,
                        Installed.job(ModelFile.of("tube", mesh, List.of()), Installed.settings(settings)))
                .walls(threads, walls -> walls.fill().paths().size(), counts::add);
        return counts;
    }

    @Test
    void outerFaceIsOnePassThroughNecks() {
        Outline plate = Samples.outline(
                Samples.rectangle(0, 0, 24, 14), Samples.circle(6, 3.5, 3, 80), Samples.circle(17, 9.55, 4, 80));
        List<Toolpath> outer =
                fill(plate).stream().filter(path -> path.bead() == 0).toList();
        Toolpath face =
                outer.stream().max(Comparator.comparingDouble(Toolpath::length)).orElseThrow();
        assertTrue(face.isClosed());
        assertEquals(2 * (23.5 + 13.5), face.length(), 0.3);
        assertEquals(3, outer.size());
        assertEquals(
                1,
                outer.stream()
                        .filter(p -> p.distanceTo(p.nearestSegment(6, 0.25), 6, 0.25) < 0.3)
                        .count());
    }

    @ParameterizedTest
    @CsvSource({"inside-out, 1 0 0", "outside-in, 0 0 1"})
    void sharedCentreBeadFollowsTheWallOrder(String order, String beads) {
        ModelFile box = ModelFile.of(
                "box",
                Samples.outline(Samples.rectangle(0, 0, 16, 16), Samples.rectangle(1.5, 1.5, 13, 13)),
                List.of());
        PlannedLayer layer = Slicer.onBed(
                        Installed.CATALOG,
                        Installed.job(box, Installed.settings(DEFAULTS + "height=1 wall-order=" + order)))
                .preview(0, 2);
        assertEquals(
                beads,
                layer.paths().stream().map(path -> "" + path.path().bead()).collect(Collectors.joining(" ")));
    }

    @Test
    void noCrumbsButNoLostIsland() {
        assertTrue(fill(star()).stream().allMatch(path -> path.length() >= 0.5));
        assertEquals(1, fill(Samples.outline(Samples.rectangle(0, 0, 1.5, 1.5))).size());
        assertEquals(1, fill(Samples.outline(Samples.rectangle(0, 0, 0.5, 0.5))).size());
    }

    @ParameterizedTest
    @CsvSource({"4.4, 4.7", "4.6, 5", "4.7, 4.85"})
    void shortCentreBeadLeavesNoHole(double x, double y) {
        Outline outline = Samples.outline(Samples.rectangle(0, 0, x, y));
        List<Toolpath> paths = fill(outline);
        assertTrue(paths.stream().anyMatch(path -> covers(path, x / 2, y / 2)));
        assertTrue(paths.stream().allMatch(path -> path.length() >= 0.5));
        assertTrue(error(outline, DEFAULTS) < 1.3);
    }

    private static boolean covers(Toolpath path, double x, double y) {
        int segment = path.nearestSegment(x, y);
        return path.distanceTo(segment, x, y) < path.width(segment) / 2 + 0.03;
    }

    @Test
    void noSquareOrDiscHasAHoleAtItsCentre() {
        for (int step = 0; step < 70; step++) {
            double size = 6 + 0.05 * step;
            for (Outline outline : List.of(
                    Samples.outline(Samples.rectangle(-size / 2, -size / 2, size, size)),
                    Samples.outline(Samples.circle(0, 0, size / 2, 200)))) {
                List<Toolpath> paths = fill(outline);
                assertTrue(
                        paths.stream().anyMatch(path -> covers(path, 0, 0))
                                && paths.stream().allMatch(path -> path.length() >= 0.5),
                        "" + size);
                assertTrue(error(outline, DEFAULTS) < 0.4, size + ": " + error(outline, DEFAULTS));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 60, 70})
    void outerBeadRunsStraightIntoASharpTip(double degrees) {
        double half = 12 * Math.tan(Math.toRadians(degrees / 2));
        Toolpath outer =
                fill(Samples.outline(Samples.ring(0, 0, 12, -half, 12, half))).get(0);
        assertTrue(outer.size() <= 4
                && IntStream.range(0, outer.size()).allMatch(site -> Math.abs(outer.width(site) - 0.5) < 1e-6));
    }

    @Test
    void beadsThatStartInPairsKeepToTheMinimumWidth() {
        BeadingScheme pairs = new BeadingScheme() {
            @Override
            public int beadCount(double diameter) {
                return 2 * (int) Math.max(1, Math.round(diameter));
            }

            @Override
            public double width(int count, double diameter, int index) {
                return diameter / count;
            }
        };
        Setup setup = new Setup(Installed.CATALOG, Installed.settings(DEFAULTS + "refit=off"));
        List<Toolpath> paths = new ToolpathGenerator(new CheckedScheme("pairs", pairs, 0.5), setup)
                .fill(Outline.of(Installed.wkt("POLYGON ((0 -0.4, 20 -1.5, 20 1.5, 0 0.4, 0 -0.4))")))
                .paths();
        assertEquals(3, paths.size());
        for (Toolpath path : paths) {
            for (int i = 0; i < path.size(); i++) {
                assertTrue(path.width(i) >= 0.3 - 1e-9);
            }
        }
    }

    @Test
    void cylinderIsRound() {
        List<Toolpath> paths = fill(Samples.outline(Samples.circle(0, 0, 6, 400)));
        assertTrue(paths.stream().allMatch(Toolpath::isClosed));
        Toolpath outer = paths.get(0);
        for (int i = 0; i < outer.size(); i++) {
            assertEquals(6, Math.hypot(outer.x(i), outer.y(i)) + outer.width(i) / 2, 0.01);
            assertEquals(6, outer.distanceTo(i, 0, 0) + outer.width(i) / 2, 0.01);
        }
    }

    @Test
    void squareHasNoPinholesAndKeepsItsCorners() {
        Outline square = Samples.outline(Samples.rectangle(0, 0, 10, 10));
        assertTrue(error(square, "preset=paper") > 1);
        assertTrue(error(square, DEFAULTS) < 0.4);
        assertEdgeOfSquareIsTrue(fill(square).get(0), 0.3);
    }

    @ParameterizedTest
    @CsvSource({
        "min-width=0.45, 0.45",
        "max-width-gradient=0.3, 0.5",
        "outer-width=0.5, 0.5",
        "walls=1, 0.5",
        "walls=2, 0.3"
    })
    void outerBeadMakesWayAtACornerOnlyAsFarAsItsLimitsAllow(String setting, double narrowest) {
        Outline square = Samples.outline(Samples.rectangle(0, 0, 10, 10));
        assertEdgeOfSquareIsTrue(
                Installed.generator(DEFAULTS + setting).fill(square).paths().get(0), narrowest);
    }

    /** Every disc touches a side, and the four in the corners touch two with the bead's usual width. */
    private static void assertEdgeOfSquareIsTrue(Toolpath outer, double narrowest) {
        int corners = 0;
        for (int site = 0; site < outer.size(); site++) {
            double offX = 5 - Math.abs(outer.x(site) - 5) - outer.width(site) / 2;
            double offY = 5 - Math.abs(outer.y(site) - 5) - outer.width(site) / 2;
            assertEquals(0, Math.min(offX, offY), 1e-6);
            corners += Math.max(offX, offY) < 1e-6 && Math.abs(outer.width(site) - 0.5) < 1e-6 ? 1 : 0;
        }
        assertEquals(4, corners);
        assertTrue(outer.narrowest() >= narrowest - 1e-6 && outer.widest() <= 0.5 + 1e-6);
    }

    /** Six walls take 2.4 mm. The filter may carry infill through a neck to save starts, but only if a bead fits there. */
    @ParameterizedTest
    @CsvSource({"2.58, 2", "2.68, 1"})
    void neckWithNoRoomForInfillIsLeftToTheWalls(double neck, int pockets) {
        Outline dumbbell = Samples.outline(Samples.ring(0, 0, 22, 0, 22, 6, 16, 6, 16, neck, 6, neck, 6, 6, 0, 6));
        assertEquals(
                pockets,
                Installed.generator("width=0.4 walls=3")
                        .fill(dumbbell)
                        .interior()
                        .islands()
                        .size());
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.75, 2.8, 2.85})
    void speckOfInfillAtTheEndOfAWedgeIsTakenUpByTheWalls(double inscribed) {
        // A right triangle with legs of 12 and 5 has an inscribed circle 4 across.
        Outline wedge = Samples.outline(Samples.ring(0, 0, 3 * inscribed, 0, 0, 1.25 * inscribed));
        assertTrue(
                Installed.generator("width=0.4 walls=3").fill(wedge).interior().isEmpty());
    }

    @Test
    void widthsChangeNoFasterThanTheLimit() {
        for (Toolpath path : fill(star())) {
            for (int i = 0; i < path.segmentCount(); i++) {
                assertTrue(Math.abs(path.width(path.after(i)) - path.width(i))
                        <= 1.05 * path.distance(i, path.after(i)) + 1e-6);
            }
        }
    }

    @Test
    void strutsStayBondedAtJunctions() {
        List<Coordinate[]> rings = new ArrayList<>(List.<Coordinate[]>of(Samples.rectangle(0, 0, 6.45, 6.45)));
        IntStream.range(0, 16)
                .forEach(i -> rings.add(Samples.rectangle(0.45 + 1.5 * (i % 4), 0.45 + 1.5 * (i / 4), 1.05, 1.05)));
        List<Geometry> beads = new ArrayList<>();
        for (Toolpath path : fill(Outline.of(rings, FillRule.EVEN_ODD))) {
            for (int i = 0; i < path.segmentCount(); i++) {
                int j = path.after(i);
                beads.add(Outline.FACTORY
                        .createLineString(Samples.ring(path.x(i), path.y(i), path.x(j), path.y(j)))
                        .buffer((path.width(i) + path.width(j)) / 4));
            }
        }
        Polygon printed = (Polygon) OverlayNGRobust.union(beads);
        assertEquals(
                16,
                IntStream.range(0, printed.getNumInteriorRing())
                        .filter(i -> Area.ofRing(printed.getInteriorRingN(i).getCoordinates()) > 0.5)
                        .count());
    }

    @Test
    void plateWithManyHolesGetsAnOuterWallRoundEach() {
        ModelFile plate = ModelFile.of("plate", Samples.plate(32, 24), List.of());
        PlannedLayer layer = Slicer.onBed(
                        Installed.CATALOG, Installed.job(plate, Installed.settings(DEFAULTS + "height=1")))
                .preview(0, 2);
        assertEquals(
                32 * 32 + 1,
                layer.paths().stream()
                        .filter(path -> path.kind() == Kind.OUTER_WALL)
                        .count());
    }
}
