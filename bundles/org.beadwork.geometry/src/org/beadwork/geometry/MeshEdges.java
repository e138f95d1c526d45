package org.beadwork.geometry;

import java.util.Arrays;
import java.util.function.Consumer;
import org.beadwork.geometry.util.IntList;

/** Groups the sides of a mesh's triangles by the edge that they lie on. Side 3t + i runs from corner i of t onward. */
final class MeshEdges {
    private final Mesh mesh;

    /** The sides, by their lower vertex, then by their higher one. */
    private final int[] sides;

    MeshEdges(Mesh mesh) {
        this.mesh = mesh;
        sides = new int[3 * mesh.triangleCount()];
        int[] end = new int[mesh.vertexCount() + 1];
        for (int side = 0; side < sides.length; side++) {
            end[low(side) + 1]++;
        }
        int widest = 0;
        for (int vertex = 1; vertex < end.length; vertex++) {
            widest = Math.max(widest, end[vertex]);
            end[vertex] += end[vertex - 1];
        }
        for (int side = 0; side < sides.length; side++) {
            sides[end[low(side)]++] = side;
        }
        long[] keys = new long[widest];
        for (int vertex = 0, from = 0; vertex < mesh.vertexCount(); from = end[vertex++]) {
            int count = end[vertex] - from;
            for (int i = 0; i < count; i++) {
                keys[i] = ((long) high(sides[from + i]) << Integer.SIZE) | sides[from + i];
            }
            Arrays.sort(keys, 0, count);
            for (int i = 0; i < count; i++) {
                sides[from + i] = (int) keys[i];
            }
        }
    }

    /** Gives the sides on each edge in turn, in a list that is reused. */
    void forEach(Consumer<IntList> action) {
        IntList group = new IntList();
        for (int i = 0; i < sides.length; ) {
            int low = low(sides[i]);
            int high = high(sides[i]);
            group.clear();
            while (i < sides.length && low(sides[i]) == low && high(sides[i]) == high) {
                group.add(sides[i++]);
            }
            action.accept(group);
        }
    }

    private int corner(int side, int ahead) {
        return mesh.vertex(side / 3, (side + ahead) % 3);
    }

    private int low(int side) {
        return Math.min(corner(side, 0), corner(side, 1));
    }

    int high(int side) {
        return Math.max(corner(side, 0), corner(side, 1));
    }

    int apex(int side) {
        return corner(side, 2);
    }

    boolean ascends(int side) {
        return corner(side, 0) < corner(side, 1);
    }
}
