package org.beadwork.toolpath;

import org.beadwork.geometry.util.IntList;
import org.beadwork.skeleton.Trapezoidation;

/** Gives each central edge a whole bead count, splitting it at a transition anchor wherever the count changes. */
final class Quantisation {
    private static final double ANCHOR_RESOLUTION_MM = 1e-7;

    private Quantisation() {}

    /** Returns the anchors' nodes. */
    static IntList quantise(MarkedSkeleton skeleton, CheckedScheme scheme) {
        Trapezoidation graph = skeleton.graph;
        int[] nodeCount = new int[graph.nodeCount()];
        for (int node = 0; node < nodeCount.length; node++) {
            nodeCount[node] = skeleton.isCentralNode(node) ? scheme.beadCount(skeleton.diameter(node)) : 0;
        }
        IntList anchors = new IntList();
        for (int edge = 0, end = graph.halfEdgeCount(); edge < end; edge += 2) {
            if (!skeleton.isCentral(edge)) {
                continue;
            }
            int h = skeleton.rises(edge) ? edge : edge ^ 1;
            int top = graph.to(h);
            int count = nodeCount[graph.from(h)];
            skeleton.setCount(h, count);
            while (count != nodeCount[top]) {
                double diameter = nextStep(scheme, count, skeleton.diameter(graph.from(h)), skeleton.diameter(top));
                h = skeleton.splitAtDiameter(h, diameter);
                count = countAbove(scheme, count, diameter);
                skeleton.setCount(h, count);
                anchors.add(graph.from(h));
            }
        }
        return anchors;
    }

    /** q⁻¹ by bisection within the edge, so that the anchor agrees with the counts at its ends. */
    private static double nextStep(CheckedScheme scheme, int count, double from, double to) {
        double low = from;
        double high = to;
        while (high - low > ANCHOR_RESOLUTION_MM) {
            double middle = (low + high) / 2;
            if (scheme.beadCount(middle) == count) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private static int countAbove(CheckedScheme scheme, int below, double diameter) {
        int count = scheme.beadCount(diameter);
        if (count <= below) {
            throw scheme.failure(diameter, "its bead count falls from " + below + " as the diameter grows");
        }
        return count;
    }
}
