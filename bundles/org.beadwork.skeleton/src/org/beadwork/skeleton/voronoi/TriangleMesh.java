package org.beadwork.skeleton.voronoi;

import java.util.Arrays;
import org.beadwork.geometry.util.IntList;

/**
 * Counter-clockwise triangles as half-edges in flat arrays. The twin of {@code e} is {@code e ^ 1}.
 *
 * <pre>
 *         c                       c
 *    ca /   \ bc             ca / | \ bc
 *      /  e  \     flip(e)     /  |  \
 *     a ----> b     ==>       a  e|   b        e then runs from d to c
 *      \     /                 \  |  /
 *    ad \   / db             ad \ | / db
 *         d                       d
 * </pre>
 */
final class TriangleMesh {
    int[] origin;
    int[] next;

    /** For each vertex, some half-edge that starts there. */
    int[] leaving;

    /** For each edge, how many holders forbid flipping it. */
    private byte[] locks;

    TriangleMesh(int vertices, int halfEdges) {
        origin = new int[halfEdges];
        next = new int[halfEdges];
        locks = new byte[halfEdges / 2];
        leaving = new int[vertices];
    }

    void grow(int moreVertices, int moreHalfEdges) {
        origin = Arrays.copyOf(origin, origin.length + moreHalfEdges);
        next = Arrays.copyOf(next, origin.length);
        locks = Arrays.copyOf(locks, origin.length / 2);
        leaving = Arrays.copyOf(leaving, leaving.length + moreVertices);
    }

    /** Half-edges that were never set are counted too. */
    int halfEdgeCount() {
        return origin.length;
    }

    /** The caller numbers the edges, so that those which lie together are stored together. */
    int setEdge(int e, int from, int to) {
        origin[e] = from;
        origin[e ^ 1] = to;
        return e;
    }

    void makeTriangle(int first, int second, int third) {
        next[first] = second;
        next[second] = third;
        next[third] = first;
    }

    int target(int e) {
        return origin[e ^ 1];
    }

    int previous(int e) {
        return next[next[e]];
    }

    /** The corner of e's triangle that is not on e. */
    int apex(int e) {
        return origin[previous(e)];
    }

    void lock(int e) {
        locks[e >> 1]++;
    }

    void unlock(int e) {
        locks[e >> 1]--;
    }

    boolean isLocked(int e) {
        return locks[e >> 1] != 0;
    }

    void flip(int e) {
        int bc = next[e];
        int ca = next[bc];
        int ad = next[e ^ 1];
        int db = next[ad];
        leaving[origin[ad]] = ad;
        leaving[origin[bc]] = bc;
        setEdge(e, origin[db], origin[ca]);
        makeTriangle(e, ca, ad);
        makeTriangle(e ^ 1, db, bc);
    }

    /** Flips e, and stacks the two edges that face its former apex next: ad and db. */
    void flipAndAdvance(int e, IntList front) {
        front.add(next[e ^ 1]);
        front.add(previous(e ^ 1));
        flip(e);
    }
}
