package org.beadwork.skeleton.voronoi;

/** A segment of the outline, by its start, unit direction and length; or a vertex, whose length is zero. */
public record Support(double x, double y, double directionX, double directionY, double length) {
    public boolean isVertex() {
        return length == 0;
    }

    /** How far from the start the point nearest to (px, py) lies. */
    public double nearestAlong(double px, double py) {
        double along = (px - x) * directionX + (py - y) * directionY;
        return along < 0 ? 0 : along > length ? length : along;
    }
}
