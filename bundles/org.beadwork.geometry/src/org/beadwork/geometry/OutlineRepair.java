package org.beadwork.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequences;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Makes an outline of any rings. They are snapped to the grid; if none touches another or itself they only need to be
 * nested, and otherwise they are taken apart and put together again. All of this happens in whole grid steps, so that
 * JTS and the skeleton agree on what is collinear.
 *
 * <p>Rings start at their least point and are sorted. JTS's own order can differ from run to run, and the same shape
 * must give the same toolpaths however it was written down.
 */
final class OutlineRepair {
    private OutlineRepair() {}

    static Outline repair(List<Coordinate[]> rings, FillRule rule) {
        List<Coordinate[]> snapped = new ArrayList<>(rings.size());
        for (Coordinate[] ring : rings) {
            Coordinate[] clean = snap(ring);
            if (clean.length >= 4) {
                snapped.add(clean);
            }
        }
        Coordinate contact = RingContact.find(snapped);
        List<Polygon> islands = contact == null ? RingNesting.nest(snapped, rule) : RingArrangement.fill(snapped, rule);
        return new Outline(
                islands.stream()
                        .map(OutlineRepair::inMillimetres)
                        .sorted(Comparator.comparing(Polygon::getExteriorRing, LinearRing::compareTo))
                        .toList(),
                contact == null ? null : inMillimetres(contact));
    }

    /** Also drops repeated points, and points that lie on the way between their neighbours. */
    private static Coordinate[] snap(Coordinate[] ring) {
        Coordinate[] kept = new Coordinate[ring.length + 1];
        int size = 0;
        for (int i = 0; i <= ring.length && ring.length > 0; i++) {
            Coordinate point = inSteps(ring[i == ring.length ? 0 : i]);
            if (size >= 2 && isOnTheWay(kept[size - 2], kept[size - 1], point)) {
                size--;
            }
            if (size == 0 || !point.equals2D(kept[size - 1])) {
                kept[size++] = point;
            }
        }
        if (size > 4 && isOnTheWay(kept[size - 2], kept[0], kept[1])) {
            kept[0] = kept[--size - 1];
        }
        return Arrays.copyOf(kept, size);
    }

    private static boolean isOnTheWay(Coordinate a, Coordinate b, Coordinate c) {
        long inX = (long) (b.x - a.x);
        long inY = (long) (b.y - a.y);
        long outX = (long) (c.x - b.x);
        long outY = (long) (c.y - b.y);
        return inX * outY == inY * outX && inX * outX + inY * outY > 0;
    }

    private static Coordinate inSteps(Coordinate point) {
        if (!(Math.abs(point.x) <= Grid.MAX_COORDINATE_MM && Math.abs(point.y) <= Grid.MAX_COORDINATE_MM)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the point (%s, %s) is not within %.0f mm of the origin; check the units, or move the part",
                    point.x,
                    point.y,
                    Grid.MAX_COORDINATE_MM));
        }
        return new Coordinate(Grid.steps(point.x), Grid.steps(point.y));
    }

    private static Coordinate inMillimetres(Coordinate point) {
        return new Coordinate(point.x / Grid.STEPS_PER_MM, point.y / Grid.STEPS_PER_MM);
    }

    private static Polygon inMillimetres(Polygon polygon) {
        LinearRing[] holes = new LinearRing[polygon.getNumInteriorRing()];
        Arrays.setAll(holes, i -> inMillimetres(polygon.getInteriorRingN(i), false));
        Arrays.sort(holes, LinearRing::compareTo);
        return Outline.FACTORY.createPolygon(inMillimetres(polygon.getExteriorRing(), true), holes);
    }

    private static LinearRing inMillimetres(LinearRing ring, boolean counterClockwise) {
        Coordinate[] steps = ring.getCoordinates();
        int step = Orientation.isCCW(steps) == counterClockwise ? 1 : -1;
        int first = CoordinateSequences.minCoordinateIndex(ring.getCoordinateSequence());
        Coordinate[] points = new Coordinate[steps.length];
        Arrays.setAll(points, i -> inMillimetres(steps[Math.floorMod(first + step * i, steps.length - 1)]));
        return Outline.FACTORY.createLinearRing(points);
    }
}
