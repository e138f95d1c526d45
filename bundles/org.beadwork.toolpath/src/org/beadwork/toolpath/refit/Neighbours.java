package org.beadwork.toolpath.refit;

/** Finds the nearest bead or border on each side of a disc. One object is reused for many discs. */
final class Neighbours {
    static final int NONE = -1;

    /** What lies more ahead than to the side is another disc's business. The cosine of its bearing tells. */
    private static final double LEAST_FACING = 0.65;

    /** A disc's own path counts as a neighbour where it has turned back: its direction has at most this cosine. */
    private static final double TURNED_BACK = -0.5;

    /** The cosine of the steepest taper that is allowed for. */
    private static final double MOST_LEAN = 0.7;

    /** The neighbour on one side. */
    final class Contact {
        /** Its segment, by the first disc, or NONE. */
        int segment;

        /** From the disc's edge to the neighbour's; negative where they overlap. */
        double gap;

        /** The share of a move to this side by which the gap closes. */
        double facing;

        private void clear() {
            segment = NONE;
            gap = widestGapMm;
            facing = 1;
        }

        boolean isBorder() {
            return segment != NONE && discs.radius(segment) == 0;
        }
    }

    final Contact left = new Contact();
    final Contact right = new Contact();

    private final Discs discs;
    private final Legs legs;
    private final double widestGapMm;

    private int disc;
    private double x;
    private double y;
    private double radius;
    private double headingX;
    private double headingY;
    private double leftX;
    private double leftY;

    /** @param widestGapMm a neighbour that is further off is not reached for */
    Neighbours(Discs discs, Legs legs, double widestGapMm) {
        this.discs = discs;
        this.legs = legs;
        this.widestGapMm = widestGapMm;
    }

    /** Starts afresh from a disc whose path has the given unit heading. */
    void start(int from, double alongX, double alongY) {
        disc = from;
        x = discs.x(from);
        y = discs.y(from);
        radius = discs.radius(from);
        headingX = alongX;
        headingY = alongY;
        leftX = -alongY;
        leftY = alongX;
        left.clear();
        right.clear();
    }

    /** Finds what the end of a path runs into, if it went on in the given unit direction. */
    Contact ahead(int end, double alongX, double alongY) {
        start(end, alongX, alongY);
        leftX = alongX;
        leftY = alongY;
        search();
        return left;
    }

    /** Tries every other leg round the disc. */
    void search() {
        for (Leg leg = legs.around(disc); leg != null; leg = leg.next) {
            if (!leg.holds(disc) && leg.mayComeWithin(radius + widestGapMm, x, y)) {
                offer(leg.nearestSegment(x, y));
            }
        }
    }

    /** Starts from an earlier neighbour on one side, and follows its chain for as long as that comes nearer. */
    void follow(int earlier, Contact side) {
        if (earlier == NONE) {
            return;
        }
        double t = offer(earlier);
        if (t > 0 && t < 1) {
            return;
        }
        boolean forward = t > 0;
        for (int at = earlier, to = discs.step(at, forward); to != at && to != earlier; to = discs.step(at, forward)) {
            t = offer(to);
            if (side.segment != to || (t > 0 && t < 1)) {
                return;
            }
            at = to;
        }
    }

    /** Takes the segment if it is the nearest so far on its side. Returns where it comes nearest, from 0 to 1. */
    private double offer(int from) {
        int to = discs.next(from);
        double alongX = discs.x(to) - discs.x(from);
        double alongY = discs.y(to) - discs.y(from);
        double squared = alongX * alongX + alongY * alongY;
        if (isOwnWay(from, alongX * headingX + alongY * headingY, squared)) {
            return 0;
        }
        double dx = discs.x(from) - x;
        double dy = discs.y(from) - y;
        double perSquared = 1 / (squared + Double.MIN_NORMAL);
        double t = Math.max(0, Math.min(1, -(dx * alongX + dy * alongY) * perSquared));
        dx += t * alongX;
        dy += t * alongY;
        double distance = Math.sqrt(dx * dx + dy * dy);
        double towards = dx * leftX + dy * leftY;
        if (Math.abs(towards) > LEAST_FACING * distance) {
            double taper = discs.radius(to) - discs.radius(from);
            // The side of a tapering bead leans, and so is a little nearer than its middle says.
            double lean = t * (1 - t) > 0 ? Math.max(MOST_LEAN, 1 - taper * taper * perSquared / 2) : 1;
            double gap = distance * lean - radius - discs.radius(from) - t * taper;
            Contact side = towards > 0 ? left : right;
            if (gap < side.gap) {
                side.segment = from;
                side.gap = gap;
                side.facing = Math.abs(towards) / distance;
            }
        }
        return t;
    }

    private boolean isOwnWay(int from, double agreement, double squaredLength) {
        return discs.chain(from) == discs.chain(disc)
                && (agreement >= 0 || agreement * agreement < TURNED_BACK * TURNED_BACK * squaredLength);
    }
}
