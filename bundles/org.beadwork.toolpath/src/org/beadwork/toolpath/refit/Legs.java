package org.beadwork.toolpath.refit;

import java.util.Arrays;

/**
 * For each spot, a linked list of the legs round it. A leg is consecutive segments of a chain of discs, so nearly
 * straight that its nearest segment to a point is found by walking along it, from wherever the last search ended. A
 * segment is named by its first disc.
 *
 * <p>Legs are packed in arrays, in the order of their discs; as objects, the collector would scatter them.
 */
final class Legs {
    static final int NONE = -1;

    /** A leg ends where it has turned from its first direction by the angle of this cosine. */
    private static final double STRAIGHT_COSINE = 0.8;

    /** A generous guess, so that the arrays seldom have to grow. */
    private static final int LEGS_PER_SPOT = 10;

    private static final int FIRST = 0;
    private static final int LAST = 1;
    private static final int NEXT = 2;
    private static final int CURSOR = 3;
    private static final int LINKS = 4;

    // A box round the bead, measured from the origin along the first direction and to the left of it.
    private static final int ALONG_X = 0;
    private static final int ALONG_Y = 1;
    private static final int MIDDLE_ALONG = 2;
    private static final int MIDDLE_ACROSS = 3;
    private static final int HALF_LENGTH = 4;
    private static final int HALF_WIDTH = 5;
    private static final int BOX = 6;

    private final Discs discs;
    private final int[] newest;
    private int[] links;
    private double[] boxes;
    private int count;

    Legs(Discs discs, int spotCount) {
        this.discs = discs;
        newest = new int[spotCount];
        Arrays.fill(newest, NONE);
        links = new int[LINKS * LEGS_PER_SPOT * spotCount];
        boxes = new double[BOX * LEGS_PER_SPOT * spotCount];
    }

    /** Files consecutive segments, which run in the given unit direction, under a spot. */
    void add(int spot, int first, int last, double alongX, double alongY) {
        if (newest[spot] == NONE || !goesOnWith(newest[spot], first, alongX, alongY)) {
            start(spot, first, alongX, alongY);
        }
        links[LINKS * newest[spot] + LAST] = last;
    }

    private boolean goesOnWith(int leg, int disc, double x, double y) {
        return last(leg) + 1 >= disc
                && discs.chain(last(leg)) == discs.chain(disc)
                && along(leg, x, y) > STRAIGHT_COSINE;
    }

    private void start(int spot, int first, double alongX, double alongY) {
        if (LINKS * count == links.length) {
            links = Arrays.copyOf(links, 2 * links.length);
            boxes = Arrays.copyOf(boxes, 2 * boxes.length);
        }
        links[LINKS * count + FIRST] = first;
        links[LINKS * count + NEXT] = newest[spot];
        links[LINKS * count + CURSOR] = first;
        boxes[BOX * count + ALONG_X] = alongX;
        boxes[BOX * count + ALONG_Y] = alongY;
        newest[spot] = count++;
    }

    /** Call it once all are added. */
    void measure() {
        for (int leg = 0; leg < count; leg++) {
            measure(leg);
        }
    }

    private void measure(int leg) {
        int end = discs.next(last(leg));
        double left = across(leg, discs.x(end), discs.y(end));
        double right = left;
        double radius = discs.radius(end);
        for (int disc = first(leg); disc <= last(leg); disc++) {
            double across = across(leg, discs.x(disc), discs.y(disc));
            left = Math.max(left, across);
            right = Math.min(right, across);
            radius = Math.max(radius, discs.radius(disc));
        }
        double from = along(leg, discs.x(first(leg)), discs.y(first(leg)));
        double to = along(leg, discs.x(end), discs.y(end));
        boxes[BOX * leg + MIDDLE_ALONG] = (from + to) / 2;
        boxes[BOX * leg + MIDDLE_ACROSS] = (left + right) / 2;
        boxes[BOX * leg + HALF_LENGTH] = (to - from) / 2 + radius;
        boxes[BOX * leg + HALF_WIDTH] = (left - right) / 2 + radius;
    }

    private double along(int leg, double x, double y) {
        return x * boxes[BOX * leg + ALONG_X] + y * boxes[BOX * leg + ALONG_Y];
    }

    private double across(int leg, double x, double y) {
        return y * boxes[BOX * leg + ALONG_X] - x * boxes[BOX * leg + ALONG_Y];
    }

    /** The first leg round a disc that is near a spot. */
    int around(int disc) {
        return newest[discs.spot(disc)];
    }

    /** Another leg of the same spot, or NONE. */
    int next(int leg) {
        return links[LINKS * leg + NEXT];
    }

    int first(int leg) {
        return links[LINKS * leg + FIRST];
    }

    int last(int leg) {
        return links[LINKS * leg + LAST];
    }

    boolean holds(int leg, int disc) {
        return first(leg) <= disc && disc <= last(leg);
    }

    /** A quick test, true at least if the bead started within a distance of the point. */
    boolean mayComeWithin(int leg, double distanceMm, double x, double y) {
        double beyondEnds =
                Math.abs(along(leg, x, y) - boxes[BOX * leg + MIDDLE_ALONG]) - boxes[BOX * leg + HALF_LENGTH];
        double beyondSides =
                Math.abs(across(leg, x, y) - boxes[BOX * leg + MIDDLE_ACROSS]) - boxes[BOX * leg + HALF_WIDTH];
        return Math.max(beyondEnds, beyondSides) < distanceMm;
    }

    int nearestSegment(int leg, double x, double y) {
        int at = links[LINKS * leg + CURSOR];
        while (at > first(leg) && !isPast(at, x, y)) {
            at--;
        }
        while (at < last(leg) && isPast(at + 1, x, y)) {
            at++;
        }
        links[LINKS * leg + CURSOR] = at;
        return at;
    }

    /** Whether the point is beyond a disc, seen from the one before it. */
    private boolean isPast(int disc, double x, double y) {
        return (x - discs.x(disc)) * (discs.x(disc) - discs.x(disc - 1))
                        + (y - discs.y(disc)) * (discs.y(disc) - discs.y(disc - 1))
                > 0;
    }
}
