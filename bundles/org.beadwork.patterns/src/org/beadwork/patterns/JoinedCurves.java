package org.beadwork.patterns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.beadwork.geometry.util.Segments;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;

/**
 * Joins the pieces of some curves into long paths, by stretches of the region's boundary, which bond them to the walls.
 * A link runs between two ends that are neighbours on a ring, so it crosses no piece, and no stretch is laid twice. The
 * shortest links are made first, unless they would close a loop. That strands some ends between links, and where two such are near, the links between them are each moved along by one end, which saves a start.
 *
 * <p>Piece p has the ends 2p and 2p + 1.
 */
final class JoinedCurves {
    private record End(int index, CutCurves.Crossing place) {}

    /** The boundary from one end to another. */
    private record Link(int from, int to, List<Coordinate> points, double lengthMm) {
        Link reversed() {
            return new Link(to, from, Zigzag.reversed(points), lengthMm);
        }
    }

    /** No more links than this are moved to save one start. */
    private static final int MOST_MOVED = 4;

    /** Nor are they moved in a path of more pieces than this, which keeps the search for a loop short. */
    private static final int MOST_FOLLOWED = 400;

    private static final Comparator<End> ALONG_THE_RING =
            Comparator.<End>comparingInt(end -> end.place.segment()).thenComparingDouble(end -> end.place.share());

    private final CutCurves cut;
    private final Map<Integer, Link> links = new HashMap<>();

    /** While the shortest links are made: for each end that is free, the free end at the other extreme of its path. */
    private final int[] farEnd;

    private JoinedCurves(CutCurves cut) {
        this.cut = cut;
        farEnd = IntStream.range(0, 2 * cut.pieces().size()).map(end -> end ^ 1).toArray();
    }

    static List<List<Coordinate>> join(CutCurves cut, double longestLinkMm) {
        JoinedCurves joined = new JoinedCurves(cut);
        List<List<Link>> rings = joined.candidates();
        rings.stream()
                .flatMap(List::stream)
                .filter(link -> link.lengthMm <= longestLinkMm)
                .sorted(Comparator.comparingDouble(Link::lengthMm))
                .forEachOrdered(joined::offer);
        for (List<Link> ring : rings) {
            IntStream.range(0, ring.size()).forEach(first -> joined.moveAlong(ring, first, longestLinkMm));
        }
        return IntStream.range(0, joined.farEnd.length)
                .filter(end -> !joined.links.containsKey(end) && end < joined.lastEnd(end, Integer.MAX_VALUE))
                .mapToObj(joined::follow)
                .toList();
    }

    /** For each ring, the links between all its neighbouring ends, in order. */
    private List<List<Link>> candidates() {
        Map<Integer, List<End>> byRing = new TreeMap<>();
        for (int end = 0; end < farEnd.length; end++) {
            CutCurves.Piece piece = cut.pieces().get(end / 2);
            CutCurves.Crossing place = end % 2 == 0 ? piece.start() : piece.end();
            if (place != null) {
                byRing.computeIfAbsent(place.ring(), ring -> new ArrayList<>()).add(new End(end, place));
            }
        }
        List<List<Link>> rings = new ArrayList<>();
        for (List<End> ends : byRing.values()) {
            ends.sort(ALONG_THE_RING);
            List<Link> candidates = new ArrayList<>();
            rings.add(candidates);
            for (int i = 0; i < ends.size() && ends.size() > 1; i++) {
                candidates.add(link(ends.get(i), ends.get((i + 1) % ends.size()), i + 1 == ends.size()));
            }
        }
        return rings;
    }

    /** The last link of a ring passes its first vertex. */
    private Link link(End from, End to, boolean last) {
        Coordinate[] ring = cut.ring(from.place.ring());
        List<Coordinate> points = new ArrayList<>(List.of(from.place.point()));
        for (int i = from.place.segment(); i < to.place.segment() + (last ? ring.length - 1 : 0); i++) {
            points.add(ring[(i + 1) % (ring.length - 1)]);
        }
        points.add(to.place.point());
        return new Link(from.index, to.index, points, Segments.length(points));
    }

    private void offer(Link link) {
        if (!links.containsKey(link.from) && !links.containsKey(link.to) && farEnd[link.from] != link.to) {
            add(link);
            int one = farEnd[link.from];
            int other = farEnd[link.to];
            farEnd[one] = other;
            farEnd[other] = one;
        }
    }

    private void add(Link link) {
        links.put(link.from, link);
        links.put(link.to, link.reversed());
    }

    /** From a free end to the next one along a ring, every other stretch is a link. This takes the rest instead. */
    private void moveAlong(List<Link> ring, int first, double longestLinkMm) {
        if (links.containsKey(ring.get(first).from)) {
            return;
        }
        List<Link> added = new ArrayList<>();
        List<Link> removed = new ArrayList<>();
        for (int step = 0; step < Math.min(ring.size() - 1, 2 * MOST_MOVED + 1); step += 2) {
            Link link = ring.get((first + step) % ring.size());
            if (link.lengthMm > longestLinkMm) {
                return;
            }
            added.add(link);
            Link next = links.get(link.to);
            if (next == null) {
                added.forEach(this::add);
                if (added.stream().anyMatch(made -> lastEnd(made.to, MOST_FOLLOWED) < 0)) {
                    links.remove(ring.get(first).from);
                    links.remove(link.to);
                    removed.forEach(this::add);
                }
                return;
            }
            removed.add(next);
        }
    }

    /** The free end at which a path that enters a piece by the given end stops; −1 if it has too many, as a loop does. */
    private int lastEnd(int first, int mostPieces) {
        int end = first;
        for (int pieces = 1; links.containsKey(end ^ 1); pieces++) {
            if (pieces == mostPieces) {
                return -1;
            }
            end = Objects.requireNonNull(links.get(end ^ 1)).to;
        }
        return end ^ 1;
    }

    private List<Coordinate> follow(int first) {
        CoordinateList path = new CoordinateList();
        for (int end = first; end >= 0; ) {
            List<Coordinate> piece = cut.pieces().get(end / 2).points();
            path.addAll(end % 2 == 0 ? piece : Zigzag.reversed(piece), false);
            Link link = links.get(end ^ 1);
            path.addAll(link == null ? List.of() : link.points, false);
            end = link == null ? -1 : link.to;
        }
        return path;
    }
}
