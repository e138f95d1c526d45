package org.beadwork.skeleton.voronoi;

import org.beadwork.geometry.util.IntList;

/** The Delaunay triangulation of a polygon's vertices, inside one enclosing triangle, by insertion and flips. */
final class Delaunay {
    private final Points points;
    private final TriangleMesh mesh;
    private final IntList front = new IntList();
    private int lastEdge;

    private Delaunay(Points points, TriangleMesh mesh) {
        this.points = points;
        this.mesh = mesh;
    }

    /** The half-edges that a triangulation of so many points takes: three edges for each, and the enclosing three. */
    static int halfEdgeCount(int points) {
        return 6 * (points + 1);
    }

    /** Fills the mesh. Returns each point's vertex: the point itself, or an earlier one at the same place. */
    static int[] triangulate(GridPolygon polygon, TriangleMesh mesh) {
        int count = polygon.vertexCount();
        Delaunay delaunay = new Delaunay(polygon.points(), mesh);
        delaunay.enclose(count);
        int[] vertexOf = new int[count];
        for (int point : InsertionOrder.biased(polygon.points(), count, polygon.extent())) {
            vertexOf[point] = delaunay.insert(point);
        }
        return vertexOf;
    }

    private void enclose(int first) {
        for (int i = 0; i < 3; i++) {
            int e = mesh.setEdge(2 * i, first + i, first + (i + 1) % 3);
            mesh.lock(e);
            mesh.leaving[first + i] = e;
        }
        mesh.makeTriangle(0, 2, 4);
    }

    private int insert(int point) {
        int ab = locate(point);
        int bc = mesh.next[ab];
        int ca = mesh.next[bc];
        for (int e = ab, i = 0; i < 3; e = mesh.next[e], i++) {
            if (points.coincide(mesh.origin[e], point)) {
                return mesh.origin[e];
            }
        }
        // A point on an edge leaves one flat triangle here, which the first in-circle test flips away.
        int first = halfEdgeCount(point);
        int toA = mesh.setEdge(first, point, mesh.origin[ab]);
        int toB = mesh.setEdge(first + 2, point, mesh.origin[bc]);
        int toC = mesh.setEdge(first + 4, point, mesh.origin[ca]);
        mesh.makeTriangle(toA, ab, toB ^ 1);
        mesh.makeTriangle(toB, bc, toC ^ 1);
        mesh.makeTriangle(toC, ca, toA ^ 1);
        mesh.leaving[point] = toA;
        lastEdge = toA;
        front.add(ab);
        front.add(bc);
        front.add(ca);
        while (!front.isEmpty()) {
            int e = front.pop();
            if (!mesh.isLocked(e) && points.inCircle(mesh.origin[e], mesh.target(e), point, mesh.apex(e ^ 1))) {
                mesh.flipAndAdvance(e, front);
            }
        }
        return point;
    }

    /** Walks to a triangle that holds the point. In a Delaunay triangulation this walk cannot cycle. */
    private int locate(int point) {
        int entry = isBeyond(lastEdge, point) ? lastEdge ^ 1 : lastEdge;
        while (true) {
            int second = mesh.next[entry];
            int third = mesh.next[second];
            if (isBeyond(second, point)) {
                entry = second ^ 1;
            } else if (isBeyond(third, point)) {
                entry = third ^ 1;
            } else {
                return entry;
            }
        }
    }

    private boolean isBeyond(int e, int point) {
        return points.cross(mesh.origin[e], mesh.target(e), point) < 0;
    }
}
