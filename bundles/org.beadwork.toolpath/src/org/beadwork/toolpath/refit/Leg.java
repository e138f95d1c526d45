package org.beadwork.toolpath.refit;

import org.jspecify.annotations.Nullable;

/**
 * Consecutive segments of a chain of discs, round one spot. A leg is so nearly straight that its nearest segment to a
 * point is found by walking along it, from wherever the last search ended. A segment is named by its first disc.
 */
final class Leg {
    /** A leg ends where it has turned from its first direction by the angle of this cosine. */
    private static final double STRAIGHT_COSINE = 0.8;

    final int first;
    int last;

    /** Another leg of the same spot. */
    final @Nullable Leg next;

    private final Discs discs;
    private int cursor;

    // A box round the bead, measured from the origin along the first direction and to the left of it.
    private final double alongX;
    private final double alongY;
    private double middleAlong;
    private double middleAcross;
    private double halfLength;
    private double halfWidth;

    /** Starts in the given unit direction. */
    Leg(Discs discs, int first, double alongX, double alongY, @Nullable Leg next) {
        this.discs = discs;
        this.first = first;
        this.alongX = alongX;
        this.alongY = alongY;
        this.next = next;
        cursor = first;
    }

    /** Whether segments that start at a disc, in the given unit direction, are more of this leg. */
    boolean goesOnWith(int disc, double x, double y) {
        return last + 1 >= disc && discs.chain(last) == discs.chain(disc) && x * alongX + y * alongY > STRAIGHT_COSINE;
    }

    /** Call it once the chain is whole. */
    void measure() {
        int end = discs.next(last);
        double left = across(discs.x(end), discs.y(end));
        double right = left;
        double radius = discs.radius(end);
        for (int disc = first; disc <= last; disc++) {
            double across = across(discs.x(disc), discs.y(disc));
            left = Math.max(left, across);
            right = Math.min(right, across);
            radius = Math.max(radius, discs.radius(disc));
        }
        double from = along(discs.x(first), discs.y(first));
        double to = along(discs.x(end), discs.y(end));
        middleAlong = (from + to) / 2;
        middleAcross = (left + right) / 2;
        halfLength = (to - from) / 2 + radius;
        halfWidth = (left - right) / 2 + radius;
    }

    private double along(double x, double y) {
        return x * alongX + y * alongY;
    }

    private double across(double x, double y) {
        return y * alongX - x * alongY;
    }

    /** A quick test, true at least if the bead started within a distance of the point. */
    boolean mayComeWithin(double distanceMm, double x, double y) {
        return Math.max(
                        Math.abs(along(x, y) - middleAlong) - halfLength,
                        Math.abs(across(x, y) - middleAcross) - halfWidth)
                < distanceMm;
    }

    boolean holds(int disc) {
        return first <= disc && disc <= last;
    }

    int nearestSegment(double x, double y) {
        int at = cursor;
        while (at > first && !isPast(at, x, y)) {
            at--;
        }
        while (at < last && isPast(at + 1, x, y)) {
            at++;
        }
        cursor = at;
        return at;
    }

    /** Whether the point is beyond a disc, seen from the one before it. */
    private boolean isPast(int disc, double x, double y) {
        return (x - discs.x(disc)) * (discs.x(disc) - discs.x(disc - 1))
                        + (y - discs.y(disc)) * (discs.y(disc) - discs.y(disc - 1))
                > 0;
    }
}
