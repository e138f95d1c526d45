package org.beadwork.skeleton.voronoi;

import java.util.SplittableRandom;
import org.beadwork.geometry.util.IntList;

/**
 * Retriangulates one side of the gap that a new segment cuts, in expected linear time (Shewchuk and Brown 2015): the
 * rim's vertices are taken out in random order, then put back in reverse, each as an ear that is flipped into place.
 */
final class Cavity {
    private final Points points;
    private final TriangleMesh mesh;
    private final SplittableRandom random = InsertionOrder.random();
    private final IntList front = new IntList();
    private final IntList flipped = new IntList();

    Cavity(Points points, TriangleMesh mesh) {
        this.points = points;
        this.mesh = mesh;
    }

    /**
     * @param rim counter-clockwise half-edges from the base's target round to its origin
     * @param spare removed edges, reused for the new diagonals
     */
    void fill(IntList rim, int base, IntList spare) {
        int last = rim.size();
        int[] vertex = new int[last + 1];
        for (int i = 0; i < last; i++) {
            vertex[i] = mesh.origin[rim.get(i)];
            mesh.leaving[vertex[i]] = rim.get(i);
            mesh.lock(rim.get(i));
        }
        vertex[last] = mesh.origin[base];
        int[] before = new int[last + 1];
        int[] after = new int[last + 1];
        IntList order = takeOut(vertex, before, after);

        // For each vertex that is back, the half-edge that spans the gap to the next such vertex.
        int[] span = new int[last];
        span[0] = base;
        for (int k = 0; k < order.size(); k++) {
            int i = order.get(k);
            int under = span[before[i]];
            int in = before[i] == i - 1 ? rim.get(i - 1) : diagonal(spare, vertex[before[i]], vertex[i]);
            int out = after[i] == i + 1 ? rim.get(i) : diagonal(spare, vertex[i], vertex[after[i]]);
            span[before[i]] = in ^ 1;
            span[i] = out ^ 1;
            mesh.makeTriangle(in, out, under);
            if (under != base) {
                mesh.unlock(under);
                settleEar(under);
            }
        }
        for (int i = 0; i < last; i++) {
            mesh.unlock(rim.get(i));
        }
    }

    /** Returns the order of putting back, and leaves each vertex linked to the neighbours that it will have then. */
    private IntList takeOut(int[] vertex, int[] before, int[] after) {
        int last = vertex.length - 1;
        long[] height = new long[last + 1];
        IntList order = new IntList(last);
        for (int i = 1; i < last; i++) {
            before[i] = i - 1;
            after[i] = i + 1;
            height[i] = points.cross(vertex[last], vertex[0], vertex[i]);
            order.add(i);
        }
        for (int left = order.size(); left > 1; ) {
            int pick = random.nextInt(left);
            int i = order.get(pick);
            // Taking out a vertex that is nearer the base than both its neighbours could fold the rim over.
            if (height[i] >= height[before[i]] || height[i] >= height[after[i]]) {
                after[before[i]] = after[i];
                before[after[i]] = before[i];
                order.swap(pick, --left);
            }
        }
        return order;
    }

    private int diagonal(IntList spare, int from, int to) {
        int e = mesh.setEdge(spare.pop(), from, to);
        mesh.lock(e);
        return e;
    }

    private void settleEar(int under) {
        front.add(under);
        while (!front.isEmpty()) {
            int e = front.pop();
            if (!mesh.isLocked(e) && (isInverted(e) || isIllegal(e))) {
                mesh.flipAndAdvance(e, front);
                flipped.add(e);
            }
        }
        // Flips forced by an inverted triangle can leave the new fan short of Delaunay.
        while (!flipped.isEmpty()) {
            int e = flipped.pop();
            if (!mesh.isLocked(e) && isIllegal(e)) {
                flipped.add(mesh.next[e]);
                flipped.add(mesh.previous(e));
                mesh.flipAndAdvance(e, flipped);
            }
        }
    }

    private boolean isInverted(int e) {
        return points.cross(mesh.origin[e], mesh.target(e), mesh.apex(e)) <= 0;
    }

    private boolean isIllegal(int e) {
        return points.inCircle(mesh.origin[e], mesh.target(e), mesh.apex(e), mesh.apex(e ^ 1));
    }
}
