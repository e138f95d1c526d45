package org.beadwork.skeleton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Transform;
import org.beadwork.geometry.util.Decimals;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Holds the skeleton against brute force. */
class TrapezoidationTest {
    private static final double ALPHA = Math.toRadians(135);
    private static final double TOLERANCE_MM = 1e-4;

    @Property(tries = 150, seed = "1")
    void randomPolygonsWithHoles(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Coordinate[]> rings = new ArrayList<>();
        rings.add(ring(random.nextInt(3, 60), 0, 0, () -> random.nextDouble(3, 10)));
        for (int i = random.nextInt(6); i > 0; i--) {
            rings.add(ring(5, random.nextDouble(-4, 4), random.nextDouble(-4, 4), () -> random.nextDouble(0.1, 1.5)));
        }
        verifyTurned(rings, random);
    }

    @Property(tries = 150, seed = "2")
    void gridAlignedPolygons(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Coordinate[]> rings = new ArrayList<>();
        for (int i = 0; i < 49; i++) {
            if (random.nextInt(10) < 7) {
                rings.add(Outline.FACTORY
                        .toGeometry(new Envelope(i % 7, i % 7 + 1, i / 7, i / 7 + 1))
                        .getCoordinates());
            }
        }
        verifyTurned(rings, random);
    }

    /** The 108 lattice points on a circle of radius 1105 steps are exactly cocircular. */
    @Property(tries = 100, seed = "3")
    void cocircularPolygons(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Coordinate> points = new ArrayList<>();
        for (int x = -1105; x <= 1105; x++) {
            double y = Math.sqrt(1105 * 1105 - x * x);
            if (y == Math.rint(y) && (x % 1105 == 0 || random.nextBoolean())) {
                points.add(new Coordinate(x / 1000.0, y / 1000));
                points.add(new Coordinate(-x / 1000.0, -y / 1000));
            }
        }
        points.sort(Comparator.comparingDouble(p -> Math.atan2(p.y + 0.0, p.x)));
        Coordinate[] hole = points.toArray(Coordinate[]::new);
        Coordinate[] shell =
                points.stream().map(p -> new Coordinate(3 * p.x, 3 * p.y)).toArray(Coordinate[]::new);
        verifyTurned(random.nextBoolean() ? List.of(shell, hole) : List.<Coordinate[]>of(shell), random);
    }

    @Test
    void rectangleHasItsRidgeAndFourDiagonals() throws ParseException {
        Trapezoidation skeleton = Trapezoidation.of(polygon("POLYGON ((0 0, 10 0, 10 4, 0 4, 0 0))"), 0.2, ALPHA);
        Set<String> nodes = IntStream.range(0, skeleton.nodeCount())
                .mapToObj(n -> Decimals.place(skeleton.x(n), skeleton.y(n), skeleton.radius(n)))
                .collect(Collectors.toSet());
        assertEquals(Set.of("(0, 0, 0)", "(10, 0, 0)", "(10, 4, 0)", "(0, 4, 0)", "(2, 2, 2)", "(8, 2, 2)"), nodes);
        assertEquals(10, skeleton.halfEdgeCount());
    }

    /** For a vertex 1 mm over a segment, the appendix puts the bounds at x = ±1 / tan(α / 2). */
    @Test
    void parabolaHasNodesAtItsApexAndBoundsOfSignificance() throws ParseException {
        Trapezoidation skeleton =
                Trapezoidation.of(polygon("POLYGON ((-9 0, 9 0, 9 9, 1 9, 0 1, -1 9, -9 9, -9 0))"), 0.2, ALPHA);
        for (double x : new double[] {-1 / Math.tan(ALPHA / 2), 0, 1 / Math.tan(ALPHA / 2)}) {
            assertTrue(IntStream.range(0, skeleton.nodeCount())
                    .anyMatch(n -> Math.hypot(skeleton.x(n) - x, skeleton.y(n) - (x * x + 1) / 2) < 1e-9));
        }
        for (int h = 0; h < skeleton.halfEdgeCount(); h++) {
            boolean roundVertex = skeleton.supportY(h) == 1 && skeleton.supportY(skeleton.next(h)) == 1;
            assertTrue(!roundVertex || skeleton.length(h) <= 0.2);
        }
    }

    @Test
    void holeMayTouchTheMiddleOfAnEdge() throws ParseException {
        verify(polygon("POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (5 0, 3 4, 7 4, 5 0))"));
    }

    @Test
    void needleWithVerticesThatMergePassesTheCheck() throws ParseException {
        verify(polygon("POLYGON ((0.001 0, 0 12.807, 0 12.805, -0.001 12.804, -3 0, 0.001 0))"));
    }

    @Test
    void crossingOutlineIsRefusedWithItsPlace() throws ParseException {
        Polygon bowTie = polygon("POLYGON ((0 0, 6 6, 6 0, 0 7, 0 0))");
        String message = assertThrows(SkeletonException.class, () -> Trapezoidation.of(bowTie, 0.2, ALPHA))
                .getMessage();
        assertTrue(message.startsWith("the outline crosses itself at ("), message);
    }

    @Test
    void checkNoticesANodeOutOfPlace() throws ParseException {
        Polygon square = polygon("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))");
        Trapezoidation skeleton = Trapezoidation.of(square, 0.2, ALPHA);
        skeleton.setSupport(0, skeleton.supportX(0) + 0.1, skeleton.supportY(0));
        assertThrows(SkeletonException.class, () -> SkeletonCheck.verify(skeleton, square));
    }

    private static Polygon polygon(String wkt) throws ParseException {
        return (Polygon) new WKTReader().read(wkt);
    }

    private static Coordinate[] ring(int count, double x, double y, DoubleSupplier radius) {
        Coordinate[] ring = new Coordinate[count];
        for (int i = 0; i < count; i++) {
            double r = radius.getAsDouble();
            ring[i] = new Coordinate(
                    x + r * Math.cos(2 * Math.PI * i / count), y + r * Math.sin(2 * Math.PI * i / count));
        }
        return ring;
    }

    private static void verifyTurned(List<Coordinate[]> rings, SplittableRandom random) {
        Outline outline = Outline.of(rings, FillRule.EVEN_ODD);
        for (double degrees : new double[] {0, 0.01, 45, random.nextDouble(360)}) {
            outline.transformed(Transform.rotation(2, degrees)).islands().forEach(TrapezoidationTest::verify);
        }
    }

    private static void verify(Polygon polygon) {
        Trapezoidation skeleton = Trapezoidation.of(polygon, 0.2, ALPHA);
        List<Coordinate[]> rings = Outline.rings(polygon);
        double area = 0;
        for (int h = 0; h < skeleton.halfEdgeCount(); h++) {
            Coordinate from = new Coordinate(skeleton.x(skeleton.from(h)), skeleton.y(skeleton.from(h)));
            Coordinate to = new Coordinate(skeleton.x(skeleton.to(h)), skeleton.y(skeleton.to(h)));
            Coordinate start = new Coordinate(skeleton.supportX(h), skeleton.supportY(h));
            Coordinate end = new Coordinate(skeleton.supportX(skeleton.next(h)), skeleton.supportY(skeleton.next(h)));
            assertEquals(nearest(from, rings), skeleton.radius(skeleton.from(h)), TOLERANCE_MM, "no site is nearer");
            assertEquals(0, nearest(start, rings), TOLERANCE_MM, "a rib ends on the outline");
            area += Area.ofRing(new Coordinate[] {from, start, end, to, from});
        }
        assertEquals(polygon.getArea(), area, 1e-5 * polygon.getLength(), "the trapezoids tile the polygon");
        // Euler: a connected graph with one cycle round each hole, unless holes touch.
        assertTrue(skeleton.halfEdgeCount() / 2 - skeleton.nodeCount() + 1 <= polygon.getNumInteriorRing());
    }

    private static double nearest(Coordinate point, List<Coordinate[]> rings) {
        return rings.stream()
                .mapToDouble(ring -> Distance.pointToSegmentString(point, ring))
                .min()
                .orElseThrow();
    }
}
