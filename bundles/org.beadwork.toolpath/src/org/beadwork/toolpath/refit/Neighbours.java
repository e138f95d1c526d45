package org.beadwork.toolpath.refit;

import org.beadwork.geometry.util.Segments;

/** Finds the nearest bead or border on each side of a disc, among the legs round its spot. */
final class Neighbours {
    /** A neighbour that is further off than this, in preferred widths, is not reached for. */
    private static final double WIDEST_GAP = 0.3;

    /** What lies more ahead than to the side is another disc's business. The cosine of its bearing tells. */
    private static final double LEAST_FACING = 0.65;

    /** A disc's own path counts as a neighbour where it has turned back: its direction has at most this cosine. */
    private static final double TURNED_BACK = -0.5;

    /** The cosine of the steepest taper that is allowed for. */
    private static final double MOST_LEAN = 0.7;

    private final Discs discs;
    private final Legs legs;
    private final Contacts contacts;
    private final double widestGapMm;

    /** The least gap so far in the direction of the search, and against it. */
    private final double[] gaps = new double[2];

    // The search in hand.
    private int disc;
    private int pair;
    private double headingX;
    private double headingY;
    private double towardsX;
    private double towardsY;

    Neighbours(Discs discs, Legs legs, Contacts contacts, double preferredWidth) {
        this.discs = discs;
        this.legs = legs;
        this.contacts = contacts;
        widestGapMm = WIDEST_GAP * preferredWidth;
    }

    /** Sets a contact to the left of a disc whose path has the given unit heading, and the next one to its right. */
    void findBeside(int from, double alongX, double alongY, int left) {
        towardsX = -alongY;
        towardsY = alongX;
        find(from, alongX, alongY, left);
    }

    /** Sets a contact ahead of a path's end, and the next one behind it. */
    void findAhead(int end, double alongX, double alongY, int ahead) {
        towardsX = alongX;
        towardsY = alongY;
        find(end, alongX, alongY, ahead);
    }

    private void find(int from, double alongX, double alongY, int first) {
        disc = from;
        pair = first;
        headingX = alongX;
        headingY = alongY;
        for (int side = 0; side < 2; side++) {
            gaps[side] = widestGapMm;
            contacts.clear(pair + side);
        }
        double x = discs.x(disc);
        double y = discs.y(disc);
        double reach = discs.radius(disc) + widestGapMm;
        for (int leg = legs.around(disc); leg != Legs.NONE; leg = legs.next(leg)) {
            if (!legs.holds(leg, disc) && legs.mayComeWithin(leg, reach, x, y)) {
                offer(legs.nearestSegment(leg, x, y), x, y);
            }
        }
    }

    /** Takes the segment if it is the nearest so far on its side. */
    private void offer(int from, double x, double y) {
        int to = discs.next(from);
        double alongX = discs.x(to) - discs.x(from);
        double alongY = discs.y(to) - discs.y(from);
        double squared = alongX * alongX + alongY * alongY;
        if (isOwnWay(from, alongX * headingX + alongY * headingY, squared)) {
            return;
        }
        double t = Segments.fractionNearest(alongX, alongY, x - discs.x(from), y - discs.y(from));
        double dx = discs.x(from) + t * alongX - x;
        double dy = discs.y(from) + t * alongY - y;
        double distance = Math.sqrt(dx * dx + dy * dy);
        double towards = dx * towardsX + dy * towardsY;
        if (Math.abs(towards) > LEAST_FACING * distance) {
            double taper = discs.radius(to) - discs.radius(from);
            // The side of a tapering bead leans, and so is a little nearer than its middle says.
            double lean = t * (1 - t) > 0 ? Math.max(MOST_LEAN, 1 - taper * taper / (2 * squared)) : 1;
            double gap = distance * lean - discs.radius(disc) - discs.radius(from) - t * taper;
            int side = towards > 0 ? 0 : 1;
            if (gap < gaps[side]) {
                gaps[side] = gap;
                contacts.set(pair + side, from, t, lean, Math.abs(towards) / distance);
            }
        }
    }

    private boolean isOwnWay(int from, double agreement, double squaredLength) {
        return discs.chain(from) == discs.chain(disc)
                && (agreement >= 0 || agreement * agreement < TURNED_BACK * TURNED_BACK * squaredLength);
    }
}
