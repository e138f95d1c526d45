package org.beadwork.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.beadwork.geometry.util.Segments;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/**
 * Finds the area round which some rings wind a given number of times or more, if they cross cleanly or not at all, as most do.
 * Changing to the other ring at every crossing gives loops that no longer cross, and the area's edge is among them.
 * That takes a fraction of the time of a general overlay, which is left to JTS.
 *
 * <pre>
 *   ┌──────┐            ┌──────┐
 *   │   ┌──┼──┐         │   ┌─┐└──┐      wound round once: the union
 *   └───┼──┘  │         └──┐└─┘   │      twice: the intersection
 *       └─────┘            └──────┘
 * </pre>
 */
final class CrossingRings {
    /** A vertex this near to another edge touches it. Rounding errors are a thousand times smaller. */
    private static final double TOUCH_MM = 1e-10;

    /** Where along an edge its surroundings are probed. No round number, so that no vertex of a drawing lies there. */
    static final double PROBE_SHARE = Math.PI / 7;

    /** Beyond this many crossings for each vertex, the rings are such a tangle that JTS is quicker. */
    private static final int MOST_CROSSINGS = 8;

    /** One of the two passages of the rings through a crossing. */
    private static final class Passage implements Comparable<Passage> {
        final Coordinate point;
        final int ring;
        final int segment;
        final double share;
        Passage other = this;

        /** Along its own ring. */
        Passage next = this;

        boolean walked;

        Passage(Coordinate point, int ring, int segment, double share) {
            this.point = point;
            this.ring = ring;
            this.segment = segment;
            this.share = share;
        }

        @Override
        public int compareTo(Passage later) {
            if (ring != later.ring) {
                return ring - later.ring;
            }
            return segment != later.segment ? segment - later.segment : Double.compare(share, later.share);
        }
    }

    private final List<Coordinate[]> rings;
    private final List<SegmentTree> trees;
    private final int winding;
    private final List<Passage> passages = new ArrayList<>();
    private final List<Coordinate[]> kept = new ArrayList<>();
    private long mostPassages;

    /** Whether a probe lay so near to another edge that its side of that is not known. */
    private boolean isInDoubt;

    private CrossingRings(List<Coordinate[]> rings, List<SegmentTree> trees, int winding) {
        this.rings = rings;
        this.trees = trees;
        this.winding = winding;
        rings.forEach(ring -> mostPassages += 2L * MOST_CROSSINGS * ring.length);
    }

    /** For two sets of rings, neither of which crosses itself. Empty if they touch, or share an edge. */
    static Optional<Geometry> of(List<Coordinate[]> first, List<Coordinate[]> second, int winding) {
        List<Coordinate[]> both = new ArrayList<>(first);
        both.addAll(second);
        CrossingRings all = new CrossingRings(both, List.of(new SegmentTree(first), new SegmentTree(second)), winding);
        boolean touch = all.trees
                .get(0)
                .anyPair(
                        all.trees.get(1),
                        (ring, i, other, j) -> all.touchesOrIsNoted(ring, i, first.size() + other, j));
        for (int i = 0; i < all.passages.size() && !touch; i++) {
            Passage passage = all.passages.get(i);
            touch = all.grazesAVertex(passage, all.trees.get(passage.ring < first.size() ? 0 : 1));
        }
        return touch ? Optional.empty() : all.area();
    }

    /** Rounding bends a segment where it is cut, which could take it over a vertex of its own area that all but lies on it. */
    private boolean grazesAVertex(Passage passage, SegmentTree own) {
        Coordinate start = rings.get(passage.ring)[passage.segment];
        Coordinate end = rings.get(passage.ring)[passage.segment + 1];
        Envelope box = new Envelope(start, end);
        box.expandBy(TOUCH_MM);
        return own.anyIn(
                box, (vertex, next) -> !vertex.equals2D(start) && !vertex.equals2D(end) && isNear(vertex, start, end));
    }

    private static boolean isNear(Coordinate point, Coordinate start, Coordinate end) {
        return (start.x <= point.x + TOUCH_MM || end.x <= point.x + TOUCH_MM)
                && Distance.pointToSegment(point, start, end) <= TOUCH_MM;
    }

    /** For any rings, and a winding of one. Empty if they touch anywhere. */
    static Optional<Geometry> of(List<Coordinate[]> rings) {
        CrossingRings all = new CrossingRings(rings, List.of(new SegmentTree(rings)), 1);
        boolean touch = all.trees
                .get(0)
                .anyPair((ring, i, other, j) -> !(ring == other && (j == i + 1 || j - i == rings.get(ring).length - 2))
                        && all.touchesOrIsNoted(ring, i, other, j));
        return touch ? Optional.empty() : all.area();
    }

    /** Returns whether two segments touch. If they cross cleanly, that is noted. */
    private boolean touchesOrIsNoted(int ring, int i, int otherRing, int j) {
        Coordinate a = rings.get(ring)[i];
        Coordinate b = rings.get(ring)[i + 1];
        Coordinate c = rings.get(otherRing)[j];
        Coordinate d = rings.get(otherRing)[j + 1];
        double length = Segments.distance(a, b);
        double cLeft = leftOf(a, b, c) / length;
        double dLeft = leftOf(a, b, d) / length;
        if (isClear(cLeft, dLeft) && cLeft * dLeft > 0) {
            return false;
        }
        double otherLength = Segments.distance(c, d);
        double aLeft = leftOf(c, d, a) / otherLength;
        double bLeft = leftOf(c, d, b) / otherLength;
        if (!isClear(aLeft, bLeft) || !isClear(cLeft, dLeft)) {
            return Distance.segmentToSegment(a, b, c, d) <= TOUCH_MM;
        }
        if (aLeft * bLeft < 0) {
            double share = aLeft / (aLeft - bLeft);
            Passage own = new Passage(new LineSegment(a, b).pointAlong(share), ring, i, share);
            own.other = new Passage(own.point, otherRing, j, cLeft / (cLeft - dLeft));
            own.other.other = own;
            passages.add(own);
            passages.add(own.other);
        }
        return passages.size() > mostPassages;
    }

    /** False also for a segment of no length, which gives no numbers. */
    private static boolean isClear(double leftMm, double otherLeftMm) {
        return Math.abs(leftMm) > TOUCH_MM && Math.abs(otherLeftMm) > TOUCH_MM;
    }

    /** How far a point lies to the left of a line, times the line's length. */
    private static double leftOf(Coordinate from, Coordinate to, Coordinate point) {
        return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
    }

    private Optional<Geometry> area() {
        Collections.sort(passages);
        int end = 0;
        for (int ring = 0; ring < rings.size(); ring++) {
            int start = end;
            while (end < passages.size() && passages.get(end).ring == ring) {
                end++;
            }
            if (start == end) {
                keepIfOnTheEdge(rings.get(ring));
            } else if (!link(passages.subList(start, end))) {
                return Optional.empty();
            }
        }
        passages.forEach(this::walkFrom);
        return isInDoubt || (!passages.isEmpty() && RingContact.repeatsAVertex(kept))
                ? Optional.empty()
                : Optional.of(Areas.of(RingNesting.nest(kept, FillRule.NON_ZERO)));
    }

    /** Returns false if two crossings are so near that their order is not known. */
    private static boolean link(List<Passage> ofRing) {
        for (int i = 0; i < ofRing.size(); i++) {
            Passage at = ofRing.get(i);
            at.next = ofRing.get((i + 1) % ofRing.size());
            if (at.next != at.other && Segments.distance(at.point, at.next.point) <= TOUCH_MM) {
                return false;
            }
        }
        return true;
    }

    private void keepIfOnTheEdge(Coordinate[] ring) {

        if (windingLeftOf(ring, 0, PROBE_SHARE) == winding) {
            kept.add(ring);
        }
    }

    private void walkFrom(Passage first) {
        if (first.walked) {
            return;
        }
        double end = first.next.segment == first.segment && first.next.share > first.share ? first.next.share : 1;
        boolean isEdge =
                windingLeftOf(rings.get(first.ring), first.segment, first.share + PROBE_SHARE * (end - first.share))
                        == winding;
        List<Coordinate> loop = new ArrayList<>();
        for (Passage at = first; !at.walked; at = at.next.other) {
            at.walked = true;
            if (isEdge) {
                addStretch(at, loop);
            }
        }
        if (isEdge) {
            loop.add(first.point);
            kept.add(loop.toArray(new Coordinate[0]));
        }
    }

    /** From a passage up to the next, which may be the whole way round. */
    private void addStretch(Passage from, List<Coordinate> loop) {
        Coordinate[] ring = rings.get(from.ring);
        int size = ring.length - 1;
        int count = from.next.segment - from.segment + (from.compareTo(from.next) >= 0 ? size : 0);
        loop.add(from.point);
        for (int i = 1; i <= count; i++) {
            loop.add(ring[(from.segment + i) % size]);
        }
    }

    /** Counts the other segments that cross a ray from a point of this one to the right. A vertex on the ray counts as below it. */
    private int windingLeftOf(Coordinate[] ring, int segment, double share) {
        Coordinate start = ring[segment];
        Coordinate end = ring[segment + 1];
        Coordinate point = new LineSegment(start, end).pointAlong(share);
        boolean straddles = start.y > point.y != end.y > point.y;
        int[] count = {(straddles ? end.y > start.y : end.x < start.x) ? 1 : 0};
        Envelope ray = new Envelope(point.x - TOUCH_MM, Double.MAX_VALUE, point.y - TOUCH_MM, point.y + TOUCH_MM);
        BiPredicate<Coordinate, Coordinate> countsUnlessNear = (from, to) -> {
            if (from.equals2D(start) && to.equals2D(end)) {
                return false;
            }
            int rise = (to.y > point.y ? 1 : 0) - (from.y > point.y ? 1 : 0);
            count[0] += rise * leftOf(from, to, point) > 0 ? rise : 0;
            return isNear(point, from, to);
        };
        for (SegmentTree tree : trees) {
            isInDoubt |= tree.anyIn(ray, countsUnlessNear);
        }
        return count[0];
    }
}
