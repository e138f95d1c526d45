package org.beadwork.moves;

import java.util.Arrays;
import org.beadwork.geometry.util.IntList;
import org.beadwork.toolpath.Toolpath;

/**
 * Chooses the sites of a path at which straight moves end. A move has one width, and the volume of the piece that it
 * replaces, so its edges miss the path's own by an error in position and one in width.
 *
 * <p>The choice makes the least sum of that error, squared and summed along the path, and of a price for each move.
 * So moves are spent where they buy most, on a bend or on a taper alike. A move too short for the printer's budget
 * costs more. It is a shortest path through the sites: from each one, the moves to later sites are tried until the
 * path has bent too far for any straight line to stay within the tolerance.
 */
final class LineFit {
    /**
     * A move's price is the squared tolerance times this length. On a gentle curve, the chords that result stray by
     * about a fifth of the tolerance; the tolerance itself binds at corners.
     */
    private static final double PRICE_MM = 0.085;

    /** A move of no length would cost this many prices more than one of the budget's length. */
    private static final double SHORT_SURCHARGE = 1;

    /** A move under this length is lost in the nozzle's own blur, and costs so much that it is a last resort. */
    private static final double TINY_MM = 0.102;

    private static final double TINY_SURCHARGE = 100;

    /** A move with an error of this many prices would be cheaper as two, and so would any longer one. */
    private static final double MOST_ERROR = 5;

    /** A move replaces at most this many segments, which keeps the time linear. */
    private static final int MOST_SEGMENTS = 64;

    private final Toolpath path;
    private final double shortestMm;
    private final double price;

    /** For each site, the least cost of getting there, and the site at which the last move then starts. */
    private final double[] cost;

    private final int[] before;

    private final Moments piece = new Moments();
    private final Cone cone;

    /**
     * Fits an open path.
     *
     * @param toleranceMm no site is further than this from its move
     * @param shortestMm the length that takes the time that the printer needs for a move
     */
    LineFit(Toolpath path, double toleranceMm, double shortestMm, double price) {
        this.path = path;
        this.shortestMm = shortestMm;
        this.price = price;
        cone = new Cone(toleranceMm);
        cost = new double[path.size()];
        before = new int[path.size()];
        Arrays.fill(cost, 1, cost.length, Double.POSITIVE_INFINITY);
        for (int from = 0; from < path.size() - 1; from++) {
            tryMovesFrom(from);
        }
    }

    static double price(double toleranceMm) {
        return PRICE_MM * toleranceMm * toleranceMm;
    }

    /** The chosen sites, from the first to the last. */
    int[] ends() {
        IntList ends = new IntList();
        for (int site = path.size() - 1; site > 0; site = before[site]) {
            ends.add(site);
        }
        ends.add(0);
        ends.reverse();
        return ends.toArray();
    }

    /** What the moves between two chosen sites cost. */
    double cost(int from, int to) {
        return cost[to] - cost[from];
    }

    private void tryMovesFrom(int from) {
        piece.clear();
        cone.clear();
        for (int to = from + 1; to < path.size() && to <= from + MOST_SEGMENTS && !cone.isEmpty(); to++) {
            double x = path.x(to) - path.x(from);
            double y = path.y(to) - path.y(from);
            double chord = Math.sqrt(x * x + y * y);
            piece.extend(x, y, path.width(to - 1), path.width(to));
            // No move costs less than its price, so most need not be worked out.
            if (cost[from] + price < cost[to] && (to == from + 1 || cone.admits(x, y, chord))) {
                double error = piece.errorOfChord(chord);
                if (isBetterHalved(error, chord, to - from)) {
                    return;
                }
                double total = cost[from] + error + price * (1 + surcharge(chord));
                if (total < cost[to]) {
                    cost[to] = total;
                    before[to] = from;
                }
            }
            cone.narrowTo(x, y, chord);
        }
    }

    private boolean isBetterHalved(double error, double chord, int segments) {
        return error > MOST_ERROR * price && chord > 2 * shortestMm && segments > 2;
    }

    private double surcharge(double chord) {
        return (chord < shortestMm ? SHORT_SURCHARGE * (1 - chord / shortestMm) : 0)
                + (chord < TINY_MM ? TINY_SURCHARGE : 0);
    }

    /** Integrals along a piece that starts at the origin, from which the error of any chord follows at once. */
    private static final class Moments {
        private double endX;
        private double endY;
        private double length;
        private double xx;
        private double xy;
        private double yy;
        private double area;
        private double widthSquared;

        void clear() {
            endX = 0;
            endY = 0;
            length = 0;
            xx = 0;
            xy = 0;
            yy = 0;
            area = 0;
            widthSquared = 0;
        }

        void extend(double x, double y, double widthBefore, double width) {
            double step = Math.sqrt((x - endX) * (x - endX) + (y - endY) * (y - endY));
            length += step;
            xx += step * (endX * endX + endX * x + x * x) / 3;
            yy += step * (endY * endY + endY * y + y * y) / 3;
            xy += step * (2 * endX * endY + endX * y + x * endY + 2 * x * y) / 6;
            area += step * (widthBefore + width) / 2;
            widthSquared += step * (widthBefore * widthBefore + widthBefore * width + width * width) / 3;
            endX = x;
            endY = y;
        }

        /** Half of an error in width falls on each edge. */
        double errorOfChord(double chord) {
            if (chord == 0) {
                return 0;
            }
            double aside = (endY * endY * xx - 2 * endX * endY * xy + endX * endX * yy) / (chord * chord);
            double width = area / chord;
            return aside + (widthSquared - 2 * width * area + width * width * length) / 4;
        }
    }

    /** The directions from the origin in which a line passes within the tolerance of every site so far. */
    private static final class Cone {
        private final double toleranceMm;
        private boolean bounded;
        private double furthest;
        private double leftX;
        private double leftY;
        private double rightX;
        private double rightY;

        Cone(double toleranceMm) {
            this.toleranceMm = toleranceMm;
        }

        void clear() {
            bounded = false;
            furthest = 0;
        }

        boolean isEmpty() {
            return bounded && rightX * leftY - rightY * leftX < 0;
        }

        /** A move must also be long enough to pass those sites, which it is not after a hairpin. */
        boolean admits(double x, double y, double distance) {
            return distance > 0
                    && distance > furthest - toleranceMm
                    && (!bounded || (rightX * y - rightY * x >= 0 && x * leftY - y * leftX >= 0));
        }

        void narrowTo(double x, double y, double distance) {
            furthest = distance > furthest ? distance : furthest;
            if (distance <= toleranceMm) {
                return;
            }
            double sin = toleranceMm / distance;
            double cos = Math.sqrt(1 - sin * sin);
            if (!bounded || (x * cos - y * sin) * leftY - (y * cos + x * sin) * leftX > 0) {
                leftX = x * cos - y * sin;
                leftY = y * cos + x * sin;
            }
            if (!bounded || rightX * (y * cos - x * sin) - rightY * (x * cos + y * sin) > 0) {
                rightX = x * cos + y * sin;
                rightY = y * cos - x * sin;
            }
            bounded = true;
        }
    }
}
