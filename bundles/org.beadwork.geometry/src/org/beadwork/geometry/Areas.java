package org.beadwork.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.CascadedPolygonUnion;
import org.locationtech.jts.operation.union.UnionStrategy;

/** Boolean operations and offsets on areas. They take and give polygons only, never stray lines or points. */
public final class Areas {
    public static final Geometry EMPTY = Outline.FACTORY.createMultiPolygon();

    /** A corner that would reach further than this many offsets is cut off. */
    private static final double MITRE_LIMIT = 2;

    /** A rough offset may be off by this share of its distance, and by a hair. */
    private static final double ROUGH_SHARE = 0.02;

    private static final double HAIR_MM = 1e-5;

    /** In no round direction, so that no edge of a drawing runs along it. */
    private static final AffineTransformation NUDGE =
            AffineTransformation.translationInstance(1e-6 * Math.PI, 1e-6 * Math.E);

    private static final UnionStrategy UNION = new UnionStrategy() {
        @Override
        public Geometry union(Geometry a, Geometry b) {
            return Areas.union(a, b);
        }

        @Override
        public boolean isFloatingPrecision() {
            return true;
        }
    };

    private Areas() {}

    public static Geometry of(List<Polygon> polygons) {
        return Outline.FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
    }

    /** Those polygons of an area that pass a test. */
    public static Geometry filter(Geometry area, Predicate<Polygon> test) {
        List<Polygon> passed = Outline.polygons(area);
        passed.removeIf(test.negate());
        return of(passed);
    }

    public static Geometry intersection(Geometry a, Geometry b) {
        return mayMeet(a, b) ? overlay(a, b, OverlayNG.INTERSECTION) : EMPTY;
    }

    public static Geometry difference(Geometry a, Geometry b) {
        return mayMeet(a, b) ? overlay(a, b, OverlayNG.DIFFERENCE) : a;
    }

    public static Geometry union(Geometry a, Geometry b) {
        if (a.isEmpty() || b.isEmpty()) {
            return a.isEmpty() ? b : a;
        }
        return mayMeet(a, b)
                ? overlay(a, b, OverlayNG.UNION)
                : of(Stream.concat(Outline.polygons(a).stream(), Outline.polygons(b).stream())
                        .toList());
    }

    public static Geometry union(List<? extends Geometry> areas) {
        List<Polygon> polygons =
                areas.stream().flatMap(area -> Outline.polygons(area).stream()).toList();
        return polygons.size() < 2
                ? of(polygons)
                : of(Outline.polygons(CascadedPolygonUnion.union(new ArrayList<>(polygons), UNION)));
    }

    /** Grows an area, or shrinks it by a negative distance. Corners stay sharp, so that few vertices are added. */
    public static Geometry offset(Geometry area, double distanceMm) {
        return offset(area, distanceMm, MITRE_LIMIT);
    }

    static Geometry offset(Geometry area, double distanceMm, double mitreLimit) {
        return area.isEmpty() || distanceMm == 0
                ? area
                : BufferOp.bufferOp(
                        area,
                        distanceMm,
                        new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, mitreLimit));
    }

    /**
     * A quicker offset, for an area whose edge need not be exact. Each vertex is shifted by a hair, so that no two edges lie on one
     * line.
     */
    public static Geometry roughOffset(Geometry area, double distanceMm) {
        SplittableRandom random = new SplittableRandom(0);
        List<Coordinate[]> moved = new ArrayList<>();
        for (Coordinate[] ring : rings(area, true)) {
            Coordinate[] simple = RingSimplifier.simplify(
                    Arrays.asList(ring).subList(1, ring.length), ROUGH_SHARE * Math.abs(distanceMm));
            // A sliver must not be simplified away, as it may grow.
            Coordinate[] kept = CoordinateArrays.removeRepeatedPoints(simple.length > 3 ? simple : ring);
            if (kept.length > 3) {
                Coordinate[] raw = MitredRing.of(kept, distanceMm, MITRE_LIMIT);
                Arrays.setAll(
                        raw,
                        i -> i == raw.length - 1
                                ? raw[0]
                                : new Coordinate(
                                        raw[i].x + HAIR_MM * random.nextDouble(),
                                        raw[i].y + HAIR_MM * random.nextDouble()));
                moved.add(raw);
            }
        }
        return CrossingRings.of(moved).orElseGet(() -> offset(area, distanceMm));
    }

    /**
     * Moves an area by a few nanometres. Areas that share edges, as neighbouring layers do, are slow to overlay; this way
     * they share none, and leave hairs that are too thin to matter.
     */
    public static Geometry nudged(Geometry area) {
        return NUDGE.transform(area);
    }

    /** The area inside a ring, holes or not. */
    public static Polygon within(LinearRing ring) {
        return Outline.FACTORY.createPolygon(ring);
    }

    /** The width of a strip, or the radius of a disc. It takes no offset to find, and so costs next to nothing. */
    public static double meanWidth(Polygon polygon) {
        return 2 * polygon.getArea() / polygon.getLength();
    }

    private static boolean mayMeet(Geometry a, Geometry b) {
        return a.getEnvelopeInternal().intersects(b.getEnvelopeInternal());
    }

    private static Geometry overlay(Geometry a, Geometry b, int operation) {
        return CrossingRings.of(
                        rings(a, true),
                        rings(b, operation != OverlayNG.DIFFERENCE),
                        operation == OverlayNG.INTERSECTION ? 2 : 1)
                .orElseGet(() -> generalOverlay(a, b, operation));
    }

    /** Each has the area on its left, or else each on its right. */
    private static List<Coordinate[]> rings(Geometry area, boolean onTheLeft) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (Polygon polygon : Outline.polygons(area)) {
            for (int hole = -1; hole < polygon.getNumInteriorRing(); hole++) {
                Coordinate[] ring = (hole < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(hole))
                        .getCoordinates()
                        .clone();
                if (Orientation.isCCWArea(ring) != (onTheLeft == hole < 0)) {
                    CoordinateArrays.reverse(ring);
                }
                rings.add(ring);
            }
        }
        return rings;
    }

    private static Geometry generalOverlay(Geometry a, Geometry b, int operation) {
        try {
            return of(Outline.polygons(OverlayNG.overlay(a, b, operation, null, new TreeNoder())));
        } catch (TopologyException e) {
            // Edges that nearly coincide cannot be split in floating point. JTS then snaps them, which takes longer.
            return of(Outline.polygons(OverlayNGRobust.overlay(a, b, operation)));
        }
    }
}
