package org.beadwork.toolpath.counts;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beadwork.geometry.util.IntList;
import org.beadwork.skeleton.Trapezoidation;
import org.beadwork.toolpath.centre.MarkedSkeleton;
import org.beadwork.toolpath.scheme.CheckedScheme;
import org.locationtech.jts.geom.Envelope;

/**
 * Gives an even bead count to each summit: a piece of the centre, such as that of a square or a disc, which is too
 * short for a path. An odd count would put a crumb there, and leave a hole of one bead where that is left out. With one
 * bead more or less the loops round it take up its room. So do the walls round a speck of infill, if they can grow that far.
 */
public final class Summits {
    /** Fewer beads are chosen while they have at most this many preferred widths to take up. */
    private static final double MOST_TAKEN_UP = 1;

    /** Where the width limits hold the beads back, a gap or overlap of this many preferred widths still beats a hole. */
    private static final double MISFIT_WIDTHS = 0.2;

    private final MarkedSkeleton skeleton;
    private final Trapezoidation graph;
    private final CheckedScheme scheme;

    /** For each node, the top from which it was reached, counted from 1; or 0. */
    private final int[] reachedFrom;

    // The connected piece of the centre that is in hand.
    private final IntList nodes = new IntList();
    private final IntList edges = new IntList();

    private Summits(MarkedSkeleton skeleton, CheckedScheme scheme) {
        this.skeleton = skeleton;
        this.scheme = scheme;
        graph = skeleton.graph;
        reachedFrom = new int[graph.nodeCount()];
    }

    public static void makeEven(MarkedSkeleton skeleton, CheckedScheme scheme, double shortestPathMm) {
        Summits summits = new Summits(skeleton, scheme);
        boolean[] lower = new boolean[skeleton.graph.nodeCount()];
        for (int h = 0; h < skeleton.graph.halfEdgeCount(); h += 2) {
            if (skeleton.isCentral(h)) {
                lower[skeleton.graph.from(skeleton.rises(h) ? h : h ^ 1)] = true;
            }
        }
        // Every piece has a top, so only those are tried.
        for (int node = 0; node < lower.length; node++) {
            if (!lower[node]
                    && skeleton.isCentralNode(node)
                    && summits.reachedFrom[node] == 0
                    && skeleton.countAt(node, scheme) % 2 == 1
                    && summits.collect(node, shortestPathMm)) {
                summits.recount();
            }
        }
    }

    /** Returns false as soon as the piece proves too long, or runs into one that did. */
    private boolean collect(int top, double longestMm) {
        Envelope extent = new Envelope();
        nodes.clear();
        edges.clear();
        nodes.add(top);
        reachedFrom[top] = top + 1;
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.get(i);
            extent.expandToInclude(graph.x(node), graph.y(node));
            if (extent.getWidth() * extent.getWidth() + extent.getHeight() * extent.getHeight()
                    >= longestMm * longestMm) {
                return false;
            }
            int h = graph.leaving(node);
            do {
                if (skeleton.isCentral(h) && !reach(h, top + 1)) {
                    return false;
                }
                h = graph.turn(h);
            } while (h != graph.leaving(node));
        }
        return true;
    }

    private boolean reach(int h, int mark) {
        edges.add(h);
        if (reachedFrom[graph.to(h)] == 0) {
            reachedFrom[graph.to(h)] = mark;
            nodes.add(graph.to(h));
        }
        return reachedFrom[graph.to(h)] == mark;
    }

    private void recount() {
        int[] summit = nodes.toArray();
        int count = skeleton.countAt(summit[0], scheme);
        // A short level stretch on a slope is no summit, and a single bead has no neighbours.
        if (count < 3
                || Arrays.stream(summit)
                        .anyMatch(node -> skeleton.upward(node) >= 0 || skeleton.countAt(node, scheme) != count)) {
            return;
        }
        double diameter =
                Arrays.stream(summit).mapToDouble(skeleton::diameter).max().orElseThrow();
        int step = diameter <= (count - 1 + MOST_TAKEN_UP) * scheme.preferredWidth() ? -1 : 1;
        IntStream.of(count + step, count - step)
                .filter(even ->
                        (even < count || !scheme.leavesInfill(count)) && scheme.fills(even, diameter, MISFIT_WIDTHS))
                .findFirst()
                .ifPresent(even -> {
                    Arrays.stream(edges.toArray()).forEach(h -> skeleton.setCount(h, even));
                    skeleton.setSummitCount(summit[0], even);
                });
    }
}
