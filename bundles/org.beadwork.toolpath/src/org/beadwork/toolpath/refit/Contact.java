package org.beadwork.toolpath.refit;

import org.jspecify.annotations.Nullable;

/** The neighbour on one side of a disc: the nearest bead or border there. One object is reused for many discs. */
final class Contact {
    static final int NONE = -1;

    /** What lies more ahead than to the side is another disc's business. The cosine of its bearing tells. */
    private static final double LEAST_FACING = 0.65;

    /** A disc's own path counts as a neighbour where it has turned back: its direction has at most this cosine. */
    private static final double TURNED_BACK = -0.3;

    /** The cosine of the steepest taper that is allowed for. */
    private static final double MOST_LEAN = 0.7;

    private final Discs discs;
    private final double widestGapMm;
    private int disc;
    private double towardsX;
    private double towardsY;
    private double headingX;
    private double headingY;

    /** The neighbour's segment, by its first disc. */
    int segment;

    /** From the disc's edge to the neighbour's; negative where they overlap. */
    double gap;

    /** The share of a move in the given direction by which the gap closes. */
    double facing;

    /** @param widestGapMm a neighbour that is further off is not reached for */
    Contact(Discs discs, double widestGapMm) {
        this.discs = discs;
        this.widestGapMm = widestGapMm;
    }

    /** Looks from a disc whose path has the given unit heading: to its left for 1, right for −1, ahead for 0. */
    void start(int from, double alongX, double alongY, int side) {
        disc = from;
        headingX = alongX;
        headingY = alongY;
        towardsX = side == 0 ? alongX : -side * alongY;
        towardsY = side == 0 ? alongY : side * alongX;
        segment = NONE;
        gap = widestGapMm;
        facing = 1;
    }

    boolean isBorder() {
        return segment != NONE && discs.radius[segment] == 0;
    }

    /** Starts from an earlier neighbour, and follows its chain for as long as that comes nearer. */
    void follow(int earlier) {
        if (earlier == NONE) {
            return;
        }
        double t = offer(earlier);
        if (t > 0 && t < 1 && segment == earlier) {
            return;
        }
        int[] link = t >= 0.5 ? discs.next : discs.previous;
        for (int at = earlier; link[at] != at && link[at] != earlier; at = link[at]) {
            offer(link[at]);
            if (segment != link[at]) {
                return;
            }
        }
    }

    /** Takes the segment if it is the nearest so far. Returns where along it the nearest point is, from 0 to 1. */
    double offer(int from) {
        return offer(from, null);
    }

    /** Offers the segment to whichever side it is on: this one, or the opposite one of the same disc. */
    double offer(int from, @Nullable Contact opposite) {
        int to = discs.next[from];
        double alongX = discs.x[to] - discs.x[from];
        double alongY = discs.y[to] - discs.y[from];
        double squared = alongX * alongX + alongY * alongY;
        if (isOwnWay(from, alongX * headingX + alongY * headingY, squared)) {
            return 0;
        }
        double dx = discs.x[from] - discs.x[disc];
        double dy = discs.y[from] - discs.y[disc];
        double projection = -(dx * alongX + dy * alongY);
        double t = projection <= 0 ? 0 : projection >= squared ? 1 : projection / squared;
        dx += t * alongX;
        dy += t * alongY;
        double towards = dx * towardsX + dy * towardsY;
        Contact side = towards > 0 ? this : opposite;
        double away = dx * dx + dy * dy;
        if (side != null && towards * towards >= LEAST_FACING * LEAST_FACING * away) {
            side.weigh(from, t, squared, Math.sqrt(away), Math.abs(towards));
        }
        return t;
    }

    private void weigh(int from, double t, double squaredLength, double distance, double towards) {
        double taper = discs.radius[discs.next[from]] - discs.radius[from];
        // The side of a tapering bead leans, and so is a little nearer than its middle says.
        double lean = t > 0 && t < 1 ? 1 - taper * taper / squaredLength / 2 : 1;
        double clear =
                distance * (lean < MOST_LEAN ? MOST_LEAN : lean) - discs.radius[disc] - discs.radius[from] - t * taper;
        if (clear < gap && distance > 0) {
            segment = from;
            gap = clear;
            facing = towards / distance;
        }
    }

    private boolean isOwnWay(int from, double agreement, double squaredLength) {
        return discs.chain[from] == discs.chain[disc]
                && (agreement >= 0 || agreement * agreement < TURNED_BACK * TURNED_BACK * squaredLength);
    }
}
