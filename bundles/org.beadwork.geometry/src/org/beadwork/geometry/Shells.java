package org.beadwork.geometry;

import java.util.stream.IntStream;

/** Joins triangles into shells, and keeps track of which face against the first of their shell (union-find). */
final class Shells {
    private final int[] parent;
    private final boolean[] againstParent;

    Shells(int triangles) {
        parent = IntStream.range(0, triangles).toArray();
        againstParent = new boolean[triangles];
    }

    /** The shell's triangle with the least number. */
    int root(int triangle) {
        int t = triangle;
        while (parent[t] != t) {
            againstParent[t] ^= againstParent[parent[t]];
            parent[t] = parent[parent[t]];
            t = parent[t];
        }
        return t;
    }

    boolean facesAgainstRoot(int triangle) {
        boolean against = false;
        for (int t = triangle; parent[t] != t; t = parent[t]) {
            against ^= againstParent[t];
        }
        return against;
    }

    void join(int a, int b, boolean opposed) {
        int rootA = root(a);
        int rootB = root(b);
        if (rootA != rootB) {
            againstParent[Math.max(rootA, rootB)] = opposed ^ facesAgainstRoot(a) ^ facesAgainstRoot(b);
            parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
        }
    }
}
