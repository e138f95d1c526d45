package org.beadwork.ui.paint;

/** The pixels within a distance of a segment, row by row. */
record Capsule(double x0, double y0, double x1, double y1, double reach) {
    int top() {
        return (int) Math.max(0, Math.min(y0, y1) - reach);
    }

    int bottom(int height) {
        return (int) Math.min(height, Math.max(y0, y1) + reach + 1);
    }

    int left(int y) {
        return (int) Math.max(0, Math.min(xAt(y - reach, 0), xAt(y + reach + 1, 1)) - reach);
    }

    int right(int y, int width) {
        return (int) Math.min(width, Math.max(xAt(y - reach, 0), xAt(y + reach + 1, 1)) + reach + 1);
    }

    /** Where the segment comes nearest to a height. A level one gives the end that is asked for. */
    private double xAt(double y, int endIfLevel) {
        double t = y0 == y1 ? endIfLevel : (y - y0) / (y1 - y0);
        return x0 + (t < 0 ? 0 : t > 1 ? 1 : t) * (x1 - x0);
    }

    /** Where along the segment, from 0 to 1, it comes nearest to the pixel. */
    double along(int x, int y) {
        double projection = (x + 0.5 - x0) * (x1 - x0) + (y + 0.5 - y0) * (y1 - y0);
        double squared = (x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0);
        return projection <= 0 ? 0 : projection >= squared ? 1 : projection / squared;
    }

    double squaredDistance(int x, int y, double t) {
        double dx = x + 0.5 - x0 - t * (x1 - x0);
        double dy = y + 0.5 - y0 - t * (y1 - y0);
        return dx * dx + dy * dy;
    }
}
