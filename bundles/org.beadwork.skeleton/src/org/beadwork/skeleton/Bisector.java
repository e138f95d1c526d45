package org.beadwork.skeleton;

import org.beadwork.skeleton.voronoi.Support;

/**
 * A Voronoi edge along which the radius is not linear: the parabola between a vertex and a segment, or the line
 * between two vertices. A point on it is given by s, its offset along the axis from the apex, where the radius is least.
 *
 * @param baseX with baseY, the vertex's projection onto the segment, or the middle of the two vertices
 * @param axisX with axisY, the unit direction of the segment, or of the line itself
 * @param gap the distance from the base to the vertex
 */
record Bisector(boolean parabolic, double baseX, double baseY, double axisX, double axisY, double gap) {
    static Bisector between(Support vertex, Support other) {
        double dx = vertex.x() - other.x();
        double dy = vertex.y() - other.y();
        if (other.isVertex()) {
            double distance = Math.sqrt(dx * dx + dy * dy);
            return new Bisector(
                    false, other.x() + dx / 2, other.y() + dy / 2, dy / distance, -dx / distance, distance / 2);
        }
        double axisX = other.directionX();
        double axisY = other.directionY();
        double gap = axisX * dy - axisY * dx;
        return new Bisector(true, vertex.x() + gap * axisY, vertex.y() - gap * axisX, axisX, axisY, gap);
    }

    double offsetOf(double x, double y) {
        return (x - baseX) * axisX + (y - baseY) * axisY;
    }

    double radius(double s) {
        return parabolic ? (s * s + gap * gap) / (2 * gap) : Math.sqrt(s * s + gap * gap);
    }

    double x(double s) {
        return baseX + s * axisX - (parabolic ? radius(s) * axisY : 0);
    }

    double y(double s) {
        return baseY + s * axisY + (parabolic ? radius(s) * axisX : 0);
    }

    /** The length of the curve for each unit of s. */
    double speed(double s) {
        return parabolic ? Math.sqrt(s * s + gap * gap) / gap : 1;
    }
}
