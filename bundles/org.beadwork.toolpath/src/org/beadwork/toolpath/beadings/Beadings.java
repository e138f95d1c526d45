package org.beadwork.toolpath.beadings;

import java.util.Arrays;

/**
 * Every node's beading, packed in one array; the nodes of a slope share one. On a large skeleton, an object for each
 * node would be a wait for memory, and work for the collector.
 */
public final class Beadings {
    private static final int UNSET = 0;

    // A beading's header lies just before its beads.
    private static final int SIZE = -1;
    private static final int SIDE_COUNT = -2;
    private static final int LEAVES_INFILL = -3;
    private static final int HEADER = 3;

    private static final int EXPECTED_PER_NODE = 4;

    /** For each node, where its beads start. */
    private final int[] start;

    private double[] packed;
    private int filled;

    Beadings(int nodeCount) {
        start = new int[nodeCount];
        packed = new double[EXPECTED_PER_NODE * nodeCount];
    }

    boolean has(int node) {
        return start[node] != UNSET;
    }

    void set(int node, Beading beading) {
        int at = filled + HEADER;
        filled = at + 2 * beading.size();
        if (filled > packed.length) {
            packed = Arrays.copyOf(packed, 2 * filled);
        }
        packed[at + SIZE] = beading.size();
        packed[at + SIDE_COUNT] = beading.sideCount();
        packed[at + LEAVES_INFILL] = beading.leavesInfill() ? 1 : 0;
        beading.copyTo(packed, at);
        start[node] = at;
    }

    /** Gives a node the beading of another. */
    void share(int node, int owner) {
        start[node] = start[owner];
    }

    public Beading get(int node) {
        int at = start[node];
        return new Beading(packed, at, (int) packed[at + SIZE], (int) packed[at + SIDE_COUNT], leavesInfill(node));
    }

    public boolean leavesInfill(int node) {
        return packed[start[node] + LEAVES_INFILL] != 0;
    }

    /** The distance from the outline to the inner edge of the innermost bead. */
    public double depth(int node) {
        int last = (int) packed[start[node] + SIZE] - 1;
        return last < 0 ? 0 : location(node, last) + width(node, last) / 2;
    }

    public double width(int node, int bead) {
        return packed[start[node] + 2 * bead];
    }

    public double location(int node, int bead) {
        return packed[start[node] + 2 * bead + 1];
    }

    /** With three beads or more, the outer one moves inward, but not past the middle of the next. */
    public void insetOuterBeads(double insetMm) {
        for (int at = HEADER; at < filled; at += 2 * (int) packed[at + SIZE] + HEADER) {
            if (packed[at + SIZE] >= 2) {
                packed[at + 1] += Math.min(insetMm, (packed[at + 3] - packed[at + 1]) / 2);
            }
        }
    }
}
