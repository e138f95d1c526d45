package org.beadwork.moves;

import java.util.ArrayList;
import java.util.List;
import org.beadwork.geometry.Heading;
import org.beadwork.toolpath.Toolpath;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Joins runs of straight moves into arcs. A run grows for as long as one arc keeps within the tolerance of the path
 * itself, and costs less than the moves that it replaces, by the measure of {@link LineFit}. So the flat faces of a
 * hexagon stay flat, and a taper keeps its steps.
 */
final class ArcFit {
    /** A tighter arc is a corner; a wider one loses its shape to the rounding of firmware's floats. */
    private static final double LEAST_RADIUS_MM = 0.3;

    private static final double MOST_RADIUS_MM = 500;

    /** Near a whole circle, rounding could turn an arc into a very short one. */
    private static final double MOST_SWEEP_RADIANS = 1.5 * Math.PI;

    /** An arc's length may differ from the path's by this share. More means that the path doubles back. */
    private static final double LENGTH_SLACK = 0.03;

    /** An arc is also charged this share of the price of each move that it saves, or it would spend all on error. */
    private static final double SAVING_KEPT = 0.5;

    /** A run is given up after this many moves in a row that no arc reaches. */
    private static final int MISSES = 2;

    /** An arc replaces at most this many moves, which keeps the time linear. */
    private static final int MOST_MOVES = 48;

    private final Toolpath path;
    private final LineFit lines;
    private final double toleranceMm;
    private final double price;
    private final double[] travelled;

    ArcFit(Toolpath path, LineFit lines, double toleranceMm, double price) {
        this.path = path;
        this.lines = lines;
        this.toleranceMm = toleranceMm;
        this.price = price;
        travelled = new double[path.size()];
        for (int i = 1; i < path.size(); i++) {
            travelled[i] = travelled[i - 1] + path.distance(i - 1, i);
        }
    }

    List<Stroke> strokes() {
        int[] ends = lines.ends();
        List<Stroke> strokes = new ArrayList<>();
        for (int first = 0; first < ends.length - 1; ) {
            int reached = first + 1;
            Arc best = null;
            for (int last = first + 2;
                    last < ends.length && last <= Math.min(reached + MISSES, first + MOST_MOVES);
                    last++) {
                Arc arc = through(ends[first], ends[last]);
                double charge = price * (1 + SAVING_KEPT * (last - first - 1));
                if (arc != null && error(arc, ends[first], ends[last]) + charge < lines.cost(ends[first], ends[last])) {
                    best = arc;
                    reached = last;
                }
            }
            strokes.add(Stroke.of(path, ends[first], ends[reached], best));
            first = reached;
        }
        return strokes;
    }

    /**
     * The arc between two sites that fits the path between them best, or null. Its centre lies on the chord's
     * bisector, at the distance that least squares give for the power of the path's points.
     */
    private @Nullable Arc through(int from, int to) {
        Coordinate a = path.position(from);
        Coordinate b = path.position(to);
        double half = a.distance(b) / 2;
        if (half < toleranceMm) {
            return null;
        }
        Heading chord = Heading.of(a, b);
        Coordinate middle = LineSegment.midPoint(a, b);
        double power = 0;
        double weight = 0;
        double side = 0;
        for (int i = from; i < to; i++) {
            for (int third = 0; third < 3; third++) {
                double t = (third + 0.5) / 3;
                double x = path.x(i) + t * (path.x(i + 1) - path.x(i)) - middle.x;
                double y = path.y(i) + t * (path.y(i + 1) - path.y(i)) - middle.y;
                double aside = y * chord.cos() - x * chord.sin();
                double step = travelled[i + 1] - travelled[i];
                power += step * aside * (x * x + y * y - half * half);
                weight += step * aside * aside;
                side += step * aside;
            }
        }
        double offset = power / weight / 2;
        double radius = Math.sqrt(offset * offset + half * half);
        if (!(radius >= LEAST_RADIUS_MM && radius <= MOST_RADIUS_MM)) {
            return null;
        }
        Coordinate centre = chord.turned().ahead(middle, offset);
        Arc arc = Arc.between(a, b, centre.x, centre.y, side < 0);
        double length = travelled[to] - travelled[from];
        return Math.abs(arc.sweep()) <= MOST_SWEEP_RADIANS && Math.abs(arc.length(a) - length) <= LENGTH_SLACK * length
                ? arc
                : null;
    }

    /** By Simpson's rule on each segment; infinite if the arc strays beyond the tolerance. */
    private double error(Arc arc, int from, int to) {
        double radius = arc.radius(path.position(from));
        double width = Stroke.of(path, from, to, arc).area() / (Math.abs(arc.sweep()) * radius);
        double error = 0;
        for (int i = from; i < to; i++) {
            for (int half = 0; half <= 2; half++) {
                double x = path.x(i) + half * (path.x(i + 1) - path.x(i)) / 2 - arc.centreX();
                double y = path.y(i) + half * (path.y(i + 1) - path.y(i)) / 2 - arc.centreY();
                double aside = Math.sqrt(x * x + y * y) - radius;
                if (Math.abs(aside) > toleranceMm) {
                    return Double.POSITIVE_INFINITY;
                }
                double edge = (path.width(i) + half * (path.width(i + 1) - path.width(i)) / 2 - width) / 2;
                error += (travelled[i + 1] - travelled[i]) * (half == 1 ? 4 : 1) * (aside * aside + edge * edge) / 6;
            }
        }
        return error;
    }
}
