package org.beadwork.skeleton.voronoi;

/**
 * Finds the circle that touches three sites in counter-clockwise order, in floating point, with a bound on its error.
 * The formulas are those of {@link ExactCircle}. One solver is reused, and holds its last result.
 */
final class CircleSolver {
    /** Covers the roundings of one short formula, relative to the size of its operands. */
    static final double RELATIVE_ROUNDING = 2e-15;

    private final Sites sites;

    // The result, in grid steps. None of x, y and radius is off by more than error, which may be infinite.
    double x;
    double y;
    double radius;
    double error;

    // Scratch: the curvature terms of one site, and the unit direction from one site to the centre.
    private double termA;
    private double termX;
    private double termY;
    private double termB;
    private double unitX;
    private double unitY;

    CircleSolver(Sites sites) {
        this.sites = sites;
    }

    /** The first site must be a vertex, unless all three are segments. */
    void solve(int a, int b, int c) {
        if (Sites.isSegment(a)) {
            touchThreeLines(a, b, c);
        } else if (solveTangent(a, b, c) || solveTangent(b, c, a) || solveTangent(c, a, b)) {
            return;
        } else {
            passThrough(a, b, c);
        }
        boundError(a, b, c);
    }

    /** Handles a vertex that is paired with one of its own segments; its centre lies on the normal there. */
    private boolean solveTangent(int site, int following, int preceding) {
        if (Sites.isSegment(site)) {
            return false;
        }
        if (following == site + 1) {
            touchAtEndpoint(site, following, preceding);
            return true;
        }
        if (Sites.isSegment(preceding) && sites.end(preceding) == Sites.start(site)) {
            touchAtEndpoint(site, preceding, following);
            return true;
        }
        return false;
    }

    /** No step here cancels, so the error is a fixed number of roundings. */
    private void touchAtEndpoint(int vertex, int segment, int other) {
        int corner = Sites.start(vertex);
        if (Sites.isSegment(other)) {
            double lengths = sites.length(segment) * sites.length(other);
            long dx = sites.dx(segment);
            long dy = sites.dy(segment);
            double cos = (dx * sites.dx(other) + dy * sites.dy(other)) / lengths;
            double sin = (dx * sites.dy(other) - dy * sites.dx(other)) / lengths;
            radius = sites.height(other, corner) / (cos > 0 ? sin * sin / (1 + cos) : 1 - cos);
        } else {
            int far = Sites.start(other);
            radius = sites.corners.dot(corner, far, far) / (2 * sites.height(segment, far));
        }
        x = sites.x(vertex) + radius * sites.normalX(segment);
        y = sites.y(vertex) + radius * sites.normalY(segment);
        error = RELATIVE_ROUNDING * (4 * Math.abs(radius) + Math.abs(x) + Math.abs(y));
    }

    private void passThrough(int vertex, int b, int c) {
        curvature(vertex, b);
        double firstA = termA;
        double firstX = termX;
        double firstY = termY;
        double firstB = termB;
        curvature(vertex, c);
        double mx = firstX * termB - termX * firstB;
        double my = firstY * termB - termY * firstB;
        double k = firstB * termA - termB * firstA;
        double norm = mx * mx + my * my;
        double root = Math.sqrt(Math.max(0, norm - k * k));
        double ux = (k * mx - root * my) / norm;
        double uy = (k * my + root * mx) / norm;
        // Either site gives the radius; the further one gives it with less cancellation.
        radius = firstB > termB
                ? firstB / (firstA + firstX * ux + firstY * uy)
                : termB / (termA + termX * ux + termY * uy);
        x = sites.x(vertex) + radius * ux;
        y = sites.y(vertex) + radius * uy;
    }

    /** Scaled so that g is a unit vector and b a length. */
    private void curvature(int vertex, int site) {
        if (Sites.isSegment(site)) {
            termA = 1;
            termX = -sites.normalX(site);
            termY = -sites.normalY(site);
            termB = sites.height(site, Sites.start(vertex));
        } else {
            double dx = sites.x(site) - sites.x(vertex);
            double dy = sites.y(site) - sites.y(vertex);
            double distance = Math.sqrt(dx * dx + dy * dy);
            termA = 0;
            termX = dx / distance;
            termY = dy / distance;
            termB = distance / 2;
        }
    }

    private void touchThreeLines(int a, int b, int c) {
        double bx = sites.normalX(b) - sites.normalX(a);
        double by = sites.normalY(b) - sites.normalY(a);
        double cx = sites.normalX(c) - sites.normalX(a);
        double cy = sites.normalY(c) - sites.normalY(a);
        double heightB = sites.height(b, Sites.start(a));
        double heightC = sites.height(c, Sites.start(a));
        double determinant = bx * cy - by * cx;
        x = sites.x(a) + (heightC * by - heightB * cy) / determinant;
        y = sites.y(a) + (heightB * cx - heightC * bx) / determinant;
        radius = sites.height(a, x, y);
    }

    /**
     * Bounds the error after the fact, by Kantorovich's theorem: the true circle is within twice the Newton step that
     * the three residuals call for, provided that the contacts' directions barely turn over such a step.
     */
    private void boundError(int a, int b, int c) {
        double residual = residual(a);
        double ax = unitX;
        double ay = unitY;
        residual = Math.max(residual, residual(b));
        double bx = unitX - ax;
        double by = unitY - ay;
        residual = Math.max(residual, residual(c));
        double cx = unitX - ax;
        double cy = unitY - ay;
        double spread = Math.abs(bx) + Math.abs(by) + Math.abs(cx) + Math.abs(cy);
        double determinant = bx * cy - by * cx - RELATIVE_ROUNDING * spread;
        double gain = 1 + 2 * spread / determinant;
        double step = gain * residual;
        boolean converges = determinant > 0 && (Sites.isSegment(a) || 4 * gain * step < radius);
        error = converges ? 2 * step : Double.POSITIVE_INFINITY;
    }

    private double residual(int site) {
        double dx = x - sites.x(site);
        double dy = y - sites.y(site);
        double distance;
        if (Sites.isSegment(site)) {
            unitX = sites.normalX(site);
            unitY = sites.normalY(site);
            distance = dx * unitX + dy * unitY;
        } else {
            distance = Math.sqrt(dx * dx + dy * dy);
            unitX = dx / distance;
            unitY = dy / distance;
        }
        return Math.abs(distance - radius) + RELATIVE_ROUNDING * (Math.abs(dx) + Math.abs(dy));
    }
}
