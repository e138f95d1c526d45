package org.beadwork.skeleton.voronoi;

/**
 * The sites of the diagram. Corner i of the outline is site 2i, and the open segment that leaves it is site 2i + 1.
 * Where rings touch, each wedge of the inside has a corner of its own.
 */
final class Sites {
    /** One point for each corner. */
    final Points corners;

    private final int[] nextCorner;
    private final double[] normalX;
    private final double[] normalY;

    Sites(Points corners, int[] nextCorner) {
        this.corners = corners;
        this.nextCorner = nextCorner;
        normalX = new double[nextCorner.length];
        normalY = new double[nextCorner.length];
        for (int i = 0; i < nextCorner.length; i++) {
            double length = Math.sqrt((double) corners.dot(i, nextCorner[i], nextCorner[i]));
            normalX[i] = -dy(segment(i)) / length;
            normalY[i] = dx(segment(i)) / length;
        }
    }

    static int vertex(int corner) {
        return 2 * corner;
    }

    static int segment(int corner) {
        return 2 * corner + 1;
    }

    static boolean isSegment(int site) {
        return (site & 1) != 0;
    }

    /** The corner that is a vertex site, or where a segment site starts. */
    static int start(int site) {
        return site >> 1;
    }

    int end(int segment) {
        return nextCorner[start(segment)];
    }

    boolean isEndpoint(int site, int segment) {
        return site == segment - 1 || site == vertex(end(segment));
    }

    int x(int site) {
        return corners.x[start(site)];
    }

    int y(int site) {
        return corners.y[start(site)];
    }

    int dx(int segment) {
        return corners.x[end(segment)] - x(segment);
    }

    int dy(int segment) {
        return corners.y[end(segment)] - y(segment);
    }

    /** With {@link #normalY}, the segment's unit normal, pointing inside. */
    double normalX(int segment) {
        return normalX[start(segment)];
    }

    double normalY(int segment) {
        return normalY[start(segment)];
    }

    double length(int segment) {
        return dx(segment) * normalY(segment) - dy(segment) * normalX(segment);
    }

    /** The signed distance of a point from the segment's line, positive inside. */
    double height(int segment, double x, double y) {
        return (x - x(segment)) * normalX(segment) + (y - y(segment)) * normalY(segment);
    }

    /** The same for a corner, free of cancellation. */
    double height(int segment, int corner) {
        return corners.cross(start(segment), end(segment), corner) / length(segment);
    }

    /** How far along the segment a point's projection lies. */
    double along(int segment, double x, double y) {
        return (x - x(segment)) * normalY(segment) - (y - y(segment)) * normalX(segment);
    }
}
