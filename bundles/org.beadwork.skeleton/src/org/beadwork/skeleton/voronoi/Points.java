package org.beadwork.skeleton.voronoi;

/** Points on the integer grid, and the two exact predicates on them. Differences must stay below 2^30. */
final class Points {
    /** Bounds the rounding error of the in-circle determinant, relative to the sum of its terms' magnitudes. */
    private static final double IN_CIRCLE_RELATIVE_ERROR = 1e-15;

    final int[] x;
    final int[] y;

    Points(int count) {
        x = new int[count];
        y = new int[count];
    }

    boolean coincide(int a, int b) {
        return x[a] == x[b] && y[a] == y[b];
    }

    /** Twice the signed area of abc: positive where c lies left of the line from a to b. */
    long cross(int a, int b, int c) {
        return (long) (x[b] - x[a]) * (y[c] - y[a]) - (long) (y[b] - y[a]) * (x[c] - x[a]);
    }

    /** The dot product of ab and ac. */
    long dot(int a, int b, int c) {
        return (long) (x[b] - x[a]) * (x[c] - x[a]) + (long) (y[b] - y[a]) * (y[c] - y[a]);
    }

    /** Whether d lies strictly inside the circle through the counter-clockwise a, b and c. */
    boolean inCircle(int a, int b, int c, int d) {
        long ax = (long) x[a] - x[d];
        long ay = (long) y[a] - y[d];
        long bx = (long) x[b] - x[d];
        long by = (long) y[b] - y[d];
        long cx = (long) x[c] - x[d];
        long cy = (long) y[c] - y[d];
        long liftA = ax * ax + ay * ay;
        long liftB = bx * bx + by * by;
        long liftC = cx * cx + cy * cy;
        long areaA = bx * cy - by * cx;
        long areaB = cx * ay - cy * ax;
        long areaC = ax * by - ay * bx;
        double termA = (double) liftA * areaA;
        double termB = (double) liftB * areaB;
        double termC = (double) liftC * areaC;
        double determinant = termA + termB + termC;
        if (Math.abs(determinant) > IN_CIRCLE_RELATIVE_ERROR * (Math.abs(termA) + Math.abs(termB) + Math.abs(termC))) {
            return determinant > 0;
        }
        // The filter has shown the sum to be small, but it may still need more than 64 bits.
        long lowA = liftA * areaA;
        long lowAb = lowA + liftB * areaB;
        long low = lowAb + liftC * areaC;
        long high = Math.multiplyHigh(liftA, areaA)
                + Math.multiplyHigh(liftB, areaB)
                + Math.multiplyHigh(liftC, areaC)
                + carry(lowA, lowAb)
                + carry(lowAb, low);
        return high > 0 || (high == 0 && low != 0);
    }

    private static int carry(long before, long after) {
        return Long.compareUnsigned(after, before) < 0 ? 1 : 0;
    }
}
