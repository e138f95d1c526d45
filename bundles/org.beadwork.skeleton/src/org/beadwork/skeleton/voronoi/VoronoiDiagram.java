package org.beadwork.skeleton.voronoi;

import java.util.Arrays;
import org.beadwork.geometry.Grid;
import org.beadwork.geometry.util.IntList;
import org.locationtech.jts.geom.Polygon;

/**
 * The Voronoi diagram of a valid polygon's segments and vertices, on its inside, in millimetres.
 *
 * <p>Its edges are those of the medial axis. Each has two half-edges, {@code h} and {@code h ^ 1}, and each half-edge
 * has its site on its right. Following {@link #next} leads along one ring of the outline. The edges that end in a
 * reflex vertex are implied: they lie wherever the site changes from one half-edge to the next.
 */
public final class VoronoiDiagram {
    /** Vertices joined by a shorter edge become one: cocircular sites give edges of no length, and so of no slope. */
    public static final double MERGE_DISTANCE_MM = 5e-5;

    private final SiteTriangulation dual;

    /** The face whose circle stands for each vertex. */
    private final IntList faceOfVertex = new IntList();

    private final int[] dualEdge;
    private final int[] from;
    private final int[] next;

    /** The polygon must be valid, with its vertices on the {@link Grid}. */
    public VoronoiDiagram(Polygon polygon) {
        dual = new SiteTriangulation(new GridPolygon(polygon));
        int[] group = groupCoincidentFaces();
        int[] halfEdgeOf = new int[dual.mesh.halfEdgeCount()];
        dualEdge = numberHalfEdges(group, halfEdgeOf);
        from = new int[dualEdge.length];
        next = new int[dualEdge.length];
        int[] vertexOfGroup = new int[group.length];
        Arrays.fill(vertexOfGroup, -1);
        for (int h = 0; h < dualEdge.length; h++) {
            int face = find(group, dual.face(dualEdge[h]));
            if (vertexOfGroup[face] < 0) {
                vertexOfGroup[face] = faceOfVertex.size();
                faceOfVertex.add(face);
            }
            from[h] = vertexOfGroup[face];
            int following = following(dualEdge[h]);
            while (halfEdgeOf[following] < 0) {
                following = following(following);
            }
            next[h] = halfEdgeOf[following];
        }
    }

    private int[] groupCoincidentFaces() {
        int[] group = new int[dual.faceCount()];
        Arrays.setAll(group, face -> face);
        Circles circles = dual.circles;
        double limit = MERGE_DISTANCE_MM * Grid.STEPS_PER_MM;
        for (int e = 0; e < dual.mesh.halfEdgeCount(); e += 2) {
            if (dual.isInner(e)) {
                int a = dual.face(e);
                int b = dual.face(e ^ 1);
                circles.solve(a, e);
                circles.solve(b, e ^ 1);
                if (Math.abs(circles.x(a) - circles.x(b)) + Math.abs(circles.y(a) - circles.y(b)) < limit) {
                    group[find(group, a)] = find(group, b);
                }
            }
        }
        return group;
    }

    private static int find(int[] group, int face) {
        int root = face;
        while (group[root] != root) {
            group[root] = group[group[root]];
            root = group[root];
        }
        return root;
    }

    /** Numbers the edges in the order of the outline, so that later walks along it read memory in order. */
    private int[] numberHalfEdges(int[] group, int[] halfEdgeOf) {
        Arrays.fill(halfEdgeOf, -1);
        boolean[] walked = new boolean[halfEdgeOf.length];
        IntList kept = new IntList(halfEdgeOf.length);
        for (int first = 0; first < halfEdgeOf.length; first++) {
            for (int e = first; dual.isInner(e) && !walked[e]; e = following(e)) {
                walked[e] = true;
                if (halfEdgeOf[e] < 0 && find(group, dual.face(e)) != find(group, dual.face(e ^ 1))) {
                    halfEdgeOf[e] = kept.size();
                    kept.add(e);
                    halfEdgeOf[e ^ 1] = kept.size();
                    kept.add(e ^ 1);
                }
            }
        }
        return kept.toArray();
    }

    /** Turns clockwise about the site, and moves on to the next site on reaching the outline. */
    private int following(int e) {
        int turned = dual.mesh.next[e ^ 1];
        while (!dual.isInner(turned)) {
            turned = dual.mesh.next[turned];
        }
        return turned;
    }

    public int vertexCount() {
        return faceOfVertex.size();
    }

    public double x(int vertex) {
        return dual.polygon.xMm(dual.circles.x(faceOfVertex.get(vertex)));
    }

    public double y(int vertex) {
        return dual.polygon.yMm(dual.circles.y(faceOfVertex.get(vertex)));
    }

    public double radius(int vertex) {
        return dual.circles.radius(faceOfVertex.get(vertex)) / Grid.STEPS_PER_MM;
    }

    public int halfEdgeCount() {
        return from.length;
    }

    public int from(int halfEdge) {
        return from[halfEdge];
    }

    public int next(int halfEdge) {
        return next[halfEdge];
    }

    /** The part of the outline that is nearest to the half-edge, on its right. */
    public Support support(int halfEdge) {
        int site = dual.mesh.origin[dualEdge[halfEdge]];
        Sites sites = dual.sites;
        double x = dual.polygon.xMm(sites.x(site));
        double y = dual.polygon.yMm(sites.y(site));
        return Sites.isSegment(site)
                ? new Support(x, y, sites.normalY(site), -sites.normalX(site), sites.length(site) / Grid.STEPS_PER_MM)
                : new Support(x, y, 0, 0, 0);
    }
}
