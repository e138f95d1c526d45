package org.beadwork.skeleton.voronoi;

import java.util.Arrays;
import org.beadwork.geometry.util.IntList;

/**
 * The dual of the Voronoi diagram: a triangulation of the polygon whose vertices are sites, with one empty circle for
 * each triangle.
 *
 * <p>It starts as the constrained Delaunay triangulation of the corners, whose circles may bulge out through the
 * outline's segments. Each segment in turn then becomes a site: it is added as an ear on its own edge, and flips away
 * every triangle whose circle it cuts. No point location is needed and the outside is never visited. In random order,
 * a segment takes a constant number of flips on average.
 *
 * <p>Whatever the order of insertion, corners, edges and faces are numbered along the outline. On a large polygon that
 * keeps the later walks from waiting for memory at every step.
 */
final class SiteTriangulation {
    private static final int OUTSIDE = -1;
    private static final int EAR_HALF_EDGES = 4;

    final GridPolygon polygon;
    final TriangleMesh mesh;
    final Sites sites;
    final Circles circles;

    /** The face on the left of each half-edge. */
    private final int[] face;

    private final IntList front = new IntList();
    private final int firstEarEdge;
    private final int firstEarFace;
    private int faceCount;

    SiteTriangulation(GridPolygon polygon) {
        this.polygon = polygon;
        int points = polygon.vertexCount();
        firstEarEdge = Delaunay.halfEdgeCount(points);
        mesh = new TriangleMesh(2 * points + 3, firstEarEdge + EAR_HALF_EDGES * points);
        int[] outline = Constraints.insert(polygon, mesh, Delaunay.triangulate(polygon, mesh));
        int splits = outline.length - points;
        if (splits > 0) {
            mesh.grow(2 * splits, EAR_HALF_EDGES * splits);
        }
        face = new int[mesh.halfEdgeCount()];
        Arrays.fill(face, OUTSIDE);
        sites = labelCorners(outline);
        firstEarFace = faceCount;
        faceCount += outline.length;
        circles = new Circles(sites, mesh, faceCount);
        for (int f = 0; f < faceCount; f++) {
            circles.forget(f);
        }
        for (int corner : InsertionOrder.inRounds(outline.length)) {
            insert(corner, outline[corner]);
        }
    }

    /** Renames the vertices of the inside triangles as sites, one for each wedge between two segments. */
    private Sites labelCorners(int[] outline) {
        int[] cornerOf = new int[firstEarEdge];
        Arrays.fill(cornerOf, OUTSIDE);
        Points corners = new Points(outline.length);
        for (int corner = 0; corner < outline.length; corner++) {
            cornerOf[outline[corner]] = corner;
            corners.x[corner] = polygon.points().x[mesh.origin[outline[corner]]];
            corners.y[corner] = polygon.points().y[mesh.origin[outline[corner]]];
        }
        int[] nextCorner = new int[outline.length];
        for (int corner = 0; corner < outline.length; corner++) {
            int vertex = mesh.origin[outline[corner]];
            int arriving = labelWedge(outline[corner], Sites.vertex(corner));
            if (cornerOf[arriving] == OUTSIDE) {
                throw polygon.failure("the outline's rings cross", vertex);
            }
            nextCorner[cornerOf[arriving]] = corner;
            mesh.origin[arriving ^ 1] = Sites.vertex(corner);
        }
        return new Sites(corners, nextCorner);
    }

    /** Turns about a corner from the segment that leaves it, and returns the segment that arrives. */
    private int labelWedge(int leaving, int site) {
        for (int e = leaving; ; e = mesh.previous(e) ^ 1) {
            mesh.origin[e] = site;
            if (face[e] == OUTSIDE) {
                setFace(e, faceCount++);
            }
            if (mesh.isLocked(mesh.previous(e))) {
                return mesh.previous(e);
            }
        }
    }

    private void insert(int corner, int edge) {
        int segment = Sites.segment(corner);
        int in = mesh.setEdge(firstEarEdge + EAR_HALF_EDGES * corner, mesh.origin[edge], segment);
        int out = mesh.setEdge(in + 2, segment, mesh.target(edge));
        mesh.lock(in);
        mesh.lock(out);
        mesh.unlock(edge);
        mesh.makeTriangle(in, out, edge ^ 1);
        setFace(in, firstEarFace + corner);
        // The segment is a chord of the circle on its own edge, so the first flip needs no test.
        flip(edge ^ 1);
        while (!front.isEmpty()) {
            int e = front.pop();
            if (!mesh.isLocked(e) && circles.isCut(face[e ^ 1], e ^ 1, segment)) {
                flip(e);
            }
        }
    }

    private void flip(int e) {
        int left = face[e];
        int right = face[e ^ 1];
        mesh.flipAndAdvance(e, front);
        setFace(e, left);
        setFace(e ^ 1, right);
        circles.forget(left);
        circles.forget(right);
    }

    private void setFace(int e, int f) {
        face[e] = f;
        face[mesh.next[e]] = f;
        face[mesh.previous(e)] = f;
    }

    int faceCount() {
        return faceCount;
    }

    int face(int e) {
        return face[e];
    }

    /** Whether e lies between two triangles, and so is dual to a piece of the medial axis. */
    boolean isInner(int e) {
        return face[e] != OUTSIDE && face[e ^ 1] != OUTSIDE;
    }
}
