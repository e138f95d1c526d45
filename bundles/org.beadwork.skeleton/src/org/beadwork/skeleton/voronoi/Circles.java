package org.beadwork.skeleton.voronoi;

/**
 * The empty circle of each triangle of sites, and the one predicate on it. Every test runs in floating point first,
 * and again in exact arithmetic only if it came out within its error bound.
 */
final class Circles {
    /** A circle that is known less well than this, in grid steps, is recomputed exactly. */
    private static final double MAX_ERROR_STEPS = 0.01;

    private static final double UNSOLVED = -1;

    private final Sites sites;
    private final TriangleMesh mesh;
    private final CircleSolver solver;

    /** For each face: x, y, radius and error, side by side. */
    private final double[] circles;

    Circles(Sites sites, TriangleMesh mesh, int maxFaces) {
        this.sites = sites;
        this.mesh = mesh;
        solver = new CircleSolver(sites);
        circles = new double[4 * maxFaces];
    }

    double x(int face) {
        return circles[4 * face];
    }

    double y(int face) {
        return circles[4 * face + 1];
    }

    double radius(int face) {
        return circles[4 * face + 2];
    }

    private double error(int face) {
        return circles[4 * face + 3];
    }

    /** Call this whenever a face gets new sites. Circles are solved on demand, as many are never needed. */
    void forget(int face) {
        circles[4 * face + 3] = UNSOLVED;
    }

    /** Makes sure that the circle of e's face is known. */
    void solve(int face, int e) {
        if (error(face) != UNSOLVED) {
            return;
        }
        int first = anchored(e);
        solver.solve(mesh.origin[first], mesh.target(first), mesh.apex(first));
        if (solver.error <= MAX_ERROR_STEPS) {
            store(face, solver.x, solver.y, solver.radius, solver.error);
            return;
        }
        ExactCircle exact = exact(e);
        if (!exact.exists()) {
            // The skeleton's check reports this, with its place.
            store(face, sites.x(mesh.origin[e]), sites.y(mesh.origin[e]), Double.NaN, 0);
            return;
        }
        double x = exact.x();
        double y = exact.y();
        double radius = exact.radius();
        store(face, x, y, radius, CircleSolver.RELATIVE_ROUNDING * (Math.abs(x) + Math.abs(y) + radius));
    }

    private void store(int face, double x, double y, double radius, double error) {
        circles[4 * face] = x;
        circles[4 * face + 1] = y;
        circles[4 * face + 2] = radius;
        circles[4 * face + 3] = error;
    }

    /**
     * Whether the segment cuts the circle of e's face, within the arc behind e. A cut through another arc does not
     * count: the segment is then hidden behind some other part of the outline, or is reached by another way.
     *
     * <p>A segment that only touches the circle does not cut it. That one rule breaks every tie.
     */
    boolean isCut(int face, int e, int segment) {
        int apex = mesh.apex(e);
        if (apex == segment || sites.isEndpoint(apex, segment)) {
            return false;
        }
        solve(face, e);
        if (radius(face) == 0) {
            return false;
        }
        double x = x(face);
        double y = y(face);
        double reach = Math.abs(x - sites.x(segment)) + Math.abs(y - sites.y(segment)) + sites.length(segment);
        double error = 3 * error(face) + CircleSolver.RELATIVE_ROUNDING * reach;
        // A line through a point of the circle cuts it unless it is the tangent, which the next test rules out.
        boolean startsOnCircle = sites.isEndpoint(mesh.origin[e], segment) || sites.isEndpoint(mesh.target(e), segment);
        return (startsOnCircle || isCutByLine(face, e, segment, error))
                && faces(face, e, segment, error)
                && isBehindChord(face, e, segment, error);
    }

    private boolean isCutByLine(int face, int e, int segment, double error) {
        double depth = radius(face) - Math.abs(sites.height(segment, x(face), y(face)));
        return Math.abs(depth) > error ? depth > 0 : exact(e).isCutByLine(segment);
    }

    private boolean faces(int face, int e, int segment, double error) {
        double along = sites.along(segment, x(face), y(face));
        double margin = Math.min(along, sites.length(segment) - along);
        return Math.abs(margin) > error ? margin > 0 : exact(e).faces(segment);
    }

    private boolean isBehindChord(int face, int e, int segment, double error) {
        int from = mesh.origin[e];
        int to = mesh.target(e);
        double fromX = contactX(face, from);
        double fromY = contactY(face, from);
        double chordX = contactX(face, to) - fromX;
        double chordY = contactY(face, to) - fromY;
        double height = sites.height(segment, x(face), y(face));
        double footX = x(face) - height * sites.normalX(segment) - fromX;
        double footY = y(face) - height * sites.normalY(segment) - fromY;
        double area = chordX * footY - chordY * footX;
        double size = Math.abs(chordX) + Math.abs(chordY) + Math.abs(footX) + Math.abs(footY);
        return Math.abs(area) > 4 * error * (size + 4 * error) ? area < 0 : exact(e).isBehindChord(from, to, segment);
    }

    private double contactX(int face, int site) {
        return Sites.isSegment(site) ? x(face) - radius(face) * sites.normalX(site) : sites.x(site);
    }

    private double contactY(int face, int site) {
        return Sites.isSegment(site) ? y(face) - radius(face) * sites.normalY(site) : sites.y(site);
    }

    private ExactCircle exact(int e) {
        int first = anchored(e);
        return new ExactCircle(sites, mesh.origin[first], mesh.target(first), mesh.apex(first));
    }

    /** The half-edge of e's triangle that starts at a vertex site, if there is one. */
    private int anchored(int e) {
        if (!Sites.isSegment(mesh.origin[e])) {
            return e;
        }
        return Sites.isSegment(mesh.target(e)) ? mesh.previous(e) : mesh.next[e];
    }
}
