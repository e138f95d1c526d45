package org.beadwork.toolpath.counts;

import org.beadwork.geometry.util.DoubleList;
import org.beadwork.geometry.util.IntList;
import org.beadwork.geometry.util.PointIndex;
import org.beadwork.skeleton.Trapezoidation;
import org.beadwork.toolpath.centre.MarkedSkeleton;
import org.beadwork.toolpath.scheme.CheckedScheme;
import org.jspecify.annotations.Nullable;

/** The bead counts that one layer settled on where the choice was close, for the next layer to keep. */
public final class BeadCounts {
    public static final BeadCounts NONE = new BeadCounts();

    /** A count is noted within this many times the hysteresis of a threshold, as the next layer may be nearer. */
    private static final double NOTED_BAND = 3;

    private final DoubleList x = new DoubleList();
    private final DoubleList y = new DoubleList();
    private final IntList counts = new IntList();
    private @Nullable PointIndex index;

    /** Notes the counts along the central edges whose diameter is near a threshold, about a width apart. */
    public void note(MarkedSkeleton skeleton, CheckedScheme scheme, double hysteresisMm) {
        Trapezoidation graph = skeleton.graph;
        for (int h = 0; hysteresisMm > 0 && h < graph.halfEdgeCount(); h += 2) {
            int from = graph.from(h);
            int to = graph.to(h);
            if (skeleton.isCentral(h) && isClose(scheme, skeleton.diameter(from), NOTED_BAND * hysteresisMm)) {
                int steps = 1 + (int) (graph.length(h) / scheme.preferredWidth());
                for (int i = 0; i < steps; i++) {
                    double t = (i + 0.5) / steps;
                    x.add(graph.x(from) + t * (graph.x(to) - graph.x(from)));
                    y.add(graph.y(from) + t * (graph.y(to) - graph.y(from)));
                    counts.add(skeleton.count(h));
                }
            }
        }
    }

    private static boolean isClose(CheckedScheme scheme, double diameter, double marginMm) {
        return scheme.beadCount(Math.max(0, diameter - marginMm)) != scheme.beadCount(diameter + marginMm);
    }

    /** The diameter to quantise at a node: its own, or one nudged towards the count below if that is a close call. */
    double nudge(MarkedSkeleton skeleton, int node, CheckedScheme scheme, double hysteresisMm) {
        double diameter = skeleton.diameter(node);
        if (counts.isEmpty() || !isClose(scheme, diameter, hysteresisMm)) {
            return diameter;
        }
        if (index == null) {
            index = PointIndex.allOn(x, y);
        }
        double nodeX = skeleton.graph.x(node);
        double nodeY = skeleton.graph.y(node);
        int nearest = index.nearest(nodeX, nodeY);
        // A feature's first bead is never put off, as its support is planned from the outline alone.
        if (counts.get(nearest) == 0
                || Math.hypot(x.get(nearest) - nodeX, y.get(nearest) - nodeY) > 2 * scheme.preferredWidth()) {
            return diameter;
        }
        for (double nudged : new double[] {Math.max(0, diameter - hysteresisMm), diameter + hysteresisMm}) {
            if (scheme.beadCount(nudged) == counts.get(nearest)) {
                return nudged;
            }
        }
        return diameter;
    }
}
