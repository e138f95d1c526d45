package org.beadwork.skeleton.voronoi;

import java.util.stream.IntStream;
import org.beadwork.geometry.util.IntList;

/**
 * Forces a polygon's segments into the Delaunay triangulation of its vertices, in random order. A segment that passes
 * through a vertex, where two rings touch, is split there.
 */
final class Constraints {
    private final GridPolygon polygon;
    private final Points points;
    private final TriangleMesh mesh;
    private final Cavity cavity;
    private final IntList leftRim = new IntList();
    private final IntList rightRim = new IntList();
    private final IntList crossed = new IntList();

    private Constraints(GridPolygon polygon, TriangleMesh mesh) {
        this.polygon = polygon;
        this.points = polygon.points();
        this.mesh = mesh;
        this.cavity = new Cavity(points, mesh);
    }

    /**
     * Returns the half-edges on the outline that have the inside on their left. They are left locked. There is one for
     * each point, in the points' order, and then the further pieces of segments that were split.
     */
    static int[] insert(GridPolygon polygon, TriangleMesh mesh, int[] vertexOf) {
        int[] order = InsertionOrder.inRounds(polygon.vertexCount());
        Constraints constraints = new Constraints(polygon, mesh);
        int[] outline = new int[order.length];
        IntList pieces = new IntList();
        for (int point : order) {
            int end = vertexOf[polygon.successor(point)];
            if (vertexOf[point] == end) {
                throw polygon.failure("the outline repeats a vertex", point);
            }
            int e = constraints.connect(vertexOf[point], end);
            outline[point] = e;
            while (mesh.target(e) != end) {
                e = constraints.connect(mesh.target(e), end);
                pieces.add(e);
            }
        }
        return pieces.isEmpty()
                ? outline
                : IntStream.concat(IntStream.of(outline), IntStream.of(pieces.toArray()))
                        .toArray();
    }

    /** Returns a locked edge from a to b, or to the first vertex on the way. */
    private int connect(int a, int b) {
        for (int e = mesh.leaving[a]; ; e = mesh.previous(e) ^ 1) {
            long side = points.cross(a, b, mesh.target(e));
            if (side == 0 && points.dot(a, b, mesh.target(e)) > 0) {
                requireUnlocked(e);
                mesh.lock(e);
                return e;
            }
            if (side < 0 && points.cross(a, b, mesh.apex(e)) > 0) {
                return cutThrough(e, b);
            }
        }
    }

    private int cutThrough(int first, int b) {
        int a = mesh.origin[first];
        leftRim.clear();
        rightRim.clear();
        rightRim.add(first);
        leftRim.add(mesh.previous(first));
        int across = mesh.next[first];
        int reached;
        long side;
        do {
            requireUnlocked(across);
            crossed.add(across);
            int right = mesh.next[across ^ 1];
            int left = mesh.next[right];
            reached = mesh.origin[left];
            side = points.cross(a, b, reached);
            if (side <= 0) {
                rightRim.add(right);
            }
            if (side >= 0) {
                leftRim.add(left);
            }
            across = side < 0 ? left : right;
        } while (side != 0);
        int segment = mesh.setEdge(crossed.pop(), a, reached);
        mesh.lock(segment);
        leftRim.reverse();
        cavity.fill(leftRim, segment, crossed);
        cavity.fill(rightRim, segment ^ 1, crossed);
        return segment;
    }

    private void requireUnlocked(int e) {
        if (mesh.isLocked(e)) {
            throw polygon.failure("the outline crosses itself", mesh.origin[e]);
        }
    }
}
