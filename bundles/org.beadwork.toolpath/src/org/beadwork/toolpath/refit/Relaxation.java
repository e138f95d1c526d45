package org.beadwork.toolpath.refit;

import org.beadwork.geometry.util.IntList;
import org.beadwork.toolpath.refit.Neighbours.Contact;

/**
 * Moves each loose disc sideways, and sizes it, towards touching its neighbours on both sides. This is done a few
 * times over, as the neighbours move too. In between, the moves are evened out along each path, and a bend that is
 * tighter than the bead is eased. At last the end of a path draws back from what it runs into; that of an outer bead,
 * which may be all that holds a strut on, presses into it instead.
 */
final class Relaxation {
    private static final int SWEEPS = 3;

    /** The share of a gap that a disc takes at once; its neighbour may want the rest. */
    private static final double SHARE = 0.78;

    // Lengths in preferred widths.
    private static final double WIDEST_GAP = 0.3;

    /** A disc presses this far into a neighbour that it meets at a slant, which leaves smaller cusps beside both. */
    private static final double PRESS = 0.15;

    /** An end presses this far into the bead ahead, to bond with it. */
    private static final double BOND = 0.08;

    /** The weight of each neighbour along the path when moves are evened out. */
    private static final double EVENING = 0.2;

    /** A bend is eased, by this share in each sweep, until its radius is this share of the bead's. */
    private static final double EASING = 0.5;

    private static final double TIGHTEST_BEND = 0.7;

    private final Discs discs;
    private final IntList loose;
    private final Refit.Bounds bounds;
    private final Neighbours neighbours;
    private final Contact left;
    private final Contact right;

    // For each loose disc: the heading of its path, and the segments that were beside it at the start.
    private final double[] headingX;
    private final double[] headingY;
    private final int[] leftOf;
    private final int[] rightOf;

    Relaxation(Discs discs, Legs legs, Refit.Bounds bounds) {
        this.discs = discs;
        this.bounds = bounds;
        loose = discs.loose;
        neighbours = new Neighbours(discs, legs, WIDEST_GAP * bounds.preferred());
        left = neighbours.left;
        right = neighbours.right;
        headingX = new double[loose.size()];
        headingY = new double[loose.size()];
        leftOf = new int[loose.size()];
        rightOf = new int[loose.size()];
    }

    void run() {
        for (int i = 0; i < loose.size(); i++) {
            findHeading(i);
        }
        searchAndRelax();
        for (int sweep = 1; sweep < SWEEPS; sweep++) {
            smooth();
            followAndRelax();
        }
        // Evening out the last moves would open the gaps that they closed.
        for (int i = 0; i < loose.size(); i++) {
            ease(loose.get(i));
        }
        slideEnds();
    }

    private void slideEnds() {
        for (int i = 0; i < discs.ends.size(); i++) {
            int end = discs.ends.get(i);
            if (discs.bead(end) == 0) {
                slide(end, BOND * bounds.preferred(), Double.POSITIVE_INFINITY);
            } else {
                slide(end, 0, 0);
            }
        }
    }

    private void findHeading(int i) {
        int disc = loose.get(i);
        int before = discs.previous(disc);
        int after = discs.next(disc);
        double in = Math.max(Double.MIN_NORMAL, discs.distance(before, disc));
        double out = Math.max(Double.MIN_NORMAL, discs.distance(disc, after));
        double x = (discs.x(disc) - discs.x(before)) / in + (discs.x(after) - discs.x(disc)) / out;
        double y = (discs.y(disc) - discs.y(before)) / in + (discs.y(after) - discs.y(disc)) / out;
        double length = Math.max(Double.MIN_NORMAL, Math.sqrt(x * x + y * y));
        headingX[i] = x / length;
        headingY[i] = y / length;
    }

    private void searchAndRelax() {
        for (int i = 0; i < loose.size(); i++) {
            neighbours.start(loose.get(i), headingX[i], headingY[i]);
            neighbours.search();
            leftOf[i] = left.segment;
            rightOf[i] = right.segment;
            relax(i);
        }
    }

    private void followAndRelax() {
        for (int i = 0; i < loose.size(); i++) {
            neighbours.start(loose.get(i), headingX[i], headingY[i]);
            neighbours.follow(leftOf[i], left);
            neighbours.follow(rightOf[i], right);
            relax(i);
        }
    }

    private void smooth() {
        for (int i = 0; i < loose.size(); i++) {
            even(loose.get(i));
            ease(loose.get(i));
        }
    }

    private void relax(int i) {
        int disc = loose.get(i);
        double leftGap = toClose(left);
        double rightGap = toClose(right);
        double before = discs.radius(disc);
        resize(disc, (leftGap * right.facing + rightGap * left.facing) / (left.facing + right.facing));
        double growth = discs.radius(disc) - before;
        double shift = (leftGap - rightGap) / (left.facing + right.facing);
        // Where a width limit binds, it is the part's edge that must stay true.
        if (left.isBorder() != right.isBorder()) {
            shift = left.isBorder() ? (leftGap - growth) / left.facing : (growth - rightGap) / right.facing;
        }
        discs.move(disc, -shift * headingY[i], shift * headingX[i]);
    }

    private double toClose(Contact contact) {
        if (contact.segment == Neighbours.NONE) {
            return 0;
        }
        return contact.isBorder()
                ? contact.gap
                : SHARE * (contact.gap + PRESS * bounds.preferred() * (1 - contact.facing));
    }

    /** A width that was beyond a limit from the start may stay so, but gets no worse. */
    private void resize(int disc, double growth) {
        double wanted = discs.radius(disc) + growth;
        double least =
                discs.startRadius(disc) < bounds.minWidth() / 2 ? discs.startRadius(disc) : bounds.minWidth() / 2;
        double most = discs.startRadius(disc) > bounds.maxWidth() / 2 ? discs.startRadius(disc) : bounds.maxWidth() / 2;
        discs.setRadius(disc, wanted < least ? least : wanted > most ? most : wanted);
    }

    private void even(int disc) {
        int before = discs.previous(disc);
        int after = discs.next(disc);
        discs.move(disc, EVENING * (discs.shiftX(before) + discs.shiftX(after) - 2 * discs.shiftX(disc)),
                EVENING * (discs.shiftY(before) + discs.shiftY(after) - 2 * discs.shiftY(disc)));
        resize(disc, EVENING * (discs.growth(before) + discs.growth(after) - 2 * discs.growth(disc)));
    }

    private void ease(int disc) {
        int before = discs.previous(disc);
        int after = discs.next(disc);
        double in = discs.distance(before, disc);
        double out = discs.distance(disc, after);
        if (in == 0 || out == 0) {
            return;
        }
        double sagX = (discs.x(before) * out + discs.x(after) * in) / (in + out) - discs.x(disc);
        double sagY = (discs.y(before) * out + discs.y(after) * in) / (in + out) - discs.y(disc);
        double allowed = in * out / (2 * TIGHTEST_BEND * discs.radius(disc));
        if (sagX * sagX + sagY * sagY > allowed * allowed) {
            double share = EASING * (1 - allowed / Math.sqrt(sagX * sagX + sagY * sagY));
            discs.move(disc, share * sagX, share * sagY);
        }
    }

    private void slide(int end, double overlapMm, double mostAheadMm) {
        int inner = discs.next(end) == end ? discs.previous(end) : discs.next(end);
        double length = discs.distance(inner, end);
        if (length == 0) {
            return;
        }
        double aheadX = (discs.x(end) - discs.x(inner)) / length;
        double aheadY = (discs.y(end) - discs.y(inner)) / length;
        Contact ahead = neighbours.ahead(end, aheadX, aheadY);
        if (ahead.segment != Neighbours.NONE && !ahead.isBorder()) {
            double move = Math.max(-length / 2, Math.min(mostAheadMm, ahead.gap + overlapMm));
            discs.move(end, move * aheadX, move * aheadY);
        }
    }
}
