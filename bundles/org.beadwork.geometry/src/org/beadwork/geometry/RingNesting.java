package org.beadwork.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** Sorts simple rings that share no more than vertices into shells and holes. */
final class RingNesting {
    /** A ring is scanned for this many tests before it is worth an index. */
    private static final int TESTS_BEFORE_INDEX = 32;

    private static final Comparator<Ring> LARGEST_FIRST = (one, other) -> Double.compare(other.area, one.area);

    private static final class Ring {
        final LinearRing ring;
        final double area;
        final List<LinearRing> holes = new ArrayList<>();

        /** The winding number just inside. */
        int winding;

        /** The shell of the material just inside, if there is any. */
        @Nullable
        Ring shell;

        private int tests;
        private @Nullable IndexedPointInAreaLocator index;

        Ring(Coordinate[] points) {
            ring = Outline.FACTORY.createLinearRing(points);
            area = Area.ofRing(points);
            winding = Orientation.isCCW(points) ? 1 : -1;
        }

        boolean contains(Coordinate point) {
            if (index == null && ++tests > TESTS_BEFORE_INDEX) {
                index = new IndexedPointInAreaLocator(ring);
            }
            return index == null
                    ? PointLocation.isInRing(point, ring.getCoordinates())
                    : index.locate(point) == Location.INTERIOR;
        }
    }

    private RingNesting() {}

    static List<Polygon> nest(List<Coordinate[]> points, FillRule rule) {
        List<Ring> rings = new ArrayList<>();
        points.forEach(ring -> rings.add(new Ring(ring)));
        rings.sort(LARGEST_FIRST);
        if (rings.size() < 2) {
            return rings.stream()
                    .filter(ring -> rule.fills(ring.winding))
                    .map(ring -> Areas.within(ring.ring))
                    .toList();
        }
        STRtree tree = new STRtree();
        rings.forEach(ring -> tree.insert(ring.ring.getEnvelopeInternal(), ring));
        List<Ring> shells = new ArrayList<>();
        for (Ring ring : rings) {
            Ring parent = parentOf(ring, tree);
            Ring around = parent == null ? null : parent.shell;
            ring.winding += parent == null ? 0 : parent.winding;
            if (rule.fills(ring.winding) && around == null) {
                ring.shell = ring;
                shells.add(ring);
            } else if (rule.fills(ring.winding)) {
                ring.shell = around;
            } else if (around != null) {
                around.holes.add(ring.ring);
            }
        }
        return shells.stream()
                .map(shell -> Outline.FACTORY.createPolygon(shell.ring, shell.holes.toArray(LinearRing[]::new)))
                .toList();
    }

    private static @Nullable Ring parentOf(Ring ring, STRtree tree) {
        Coordinate point = new LineSegment(ring.ring.getCoordinateN(0), ring.ring.getCoordinateN(1))
                .pointAlong(CrossingRings.PROBE_SHARE);
        List<Ring> larger = new ArrayList<>();
        tree.query(new Envelope(point), item -> {
            if (item instanceof Ring other && other.area > ring.area) {
                larger.add(other);
            }
        });
        larger.sort(LARGEST_FIRST);
        for (int i = larger.size() - 1; i >= 0; i--) {
            if (larger.get(i).contains(point)) {
                return larger.get(i);
            }
        }
        return null;
    }
}
