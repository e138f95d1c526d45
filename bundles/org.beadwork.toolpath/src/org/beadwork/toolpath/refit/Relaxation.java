package org.beadwork.toolpath.refit;

import org.beadwork.geometry.util.IntList;

/**
 * Moves each movable disc sideways, and sizes it, towards touching its neighbours on both sides. This is done
 * twice, as the neighbours move too. In between, the moves are evened out along each path, and a bend that is
 * tighter than the bead is eased. At last the end of a path draws back from what it runs into; that of an outer bead,
 * which may be all that holds a strut on, presses into it instead.
 */
final class Relaxation {
    /** The share of a gap that a disc takes at once; its neighbour may want the rest. */
    private static final double GAP_SHARE = 0.85;

    /** How far, in preferred widths, a disc presses into a neighbour at a slant; that leaves smaller cusps. */
    private static final double PRESS_WIDTHS = 0.11;

    /** An end presses this far, in preferred widths, into the bead ahead, to bond with it. */
    private static final double BOND_WIDTHS = 0.08;

    /** A disc takes over this share of the move of the disc before it, and of the one after, so that no bead zigzags. */
    private static final double SMOOTHING = 0.2;

    /** A bend that is too tight is straightened by this share of the excess. */
    private static final double EASING = 0.5;

    /** A bend is too tight if its radius is under this share of the bead's; the bead would overlap itself there. */
    private static final double TIGHTEST_BEND = 0.7;

    private final Discs discs;
    private final IntList movable;
    private final Refit.Bounds bounds;
    private final Neighbours neighbours;

    /** Movable disc i has the contacts 2i on its left and 2i + 1 on its right. One more pair serves the ends. */
    private final Contacts contacts;

    // For each movable disc, the heading of its path.
    private final double[] headingX;
    private final double[] headingY;

    Relaxation(Discs discs, Straights straights, Refit.Bounds bounds) {
        this.discs = discs;
        this.bounds = bounds;
        movable = discs.movable;
        contacts = new Contacts(discs, 2 * movable.size() + 2);
        neighbours = new Neighbours(discs, straights, contacts, bounds.preferred());
        headingX = new double[movable.size()];
        headingY = new double[movable.size()];
    }

    void run() {
        for (int i = 0; i < movable.size(); i++) {
            findHeading(i);
        }
        for (int i = 0; i < movable.size(); i++) {
            neighbours.findBeside(movable.get(i), headingX[i], headingY[i], 2 * i);
            relax(i);
        }
        smooth();
        for (int i = 0; i < movable.size(); i++) {
            relax(i);
        }
        slideEnds();
    }

    private void slideEnds() {
        for (int i = 0; i < discs.ends.size(); i++) {
            int end = discs.ends.get(i);
            if (discs.bead(end) == 0) {
                slide(end, BOND_WIDTHS * bounds.preferred(), Double.POSITIVE_INFINITY);
            } else {
                slide(end, 0, 0);
            }
        }
    }

    private void findHeading(int i) {
        int disc = movable.get(i);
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

    private void smooth() {
        for (int i = 0; i < movable.size(); i++) {
            smoothMove(movable.get(i));
            easeBend(movable.get(i));
        }
    }

    private void relax(int i) {
        int disc = movable.get(i);
        int left = 2 * i;
        int right = left + 1;
        double leftGap = toClose(left, disc);
        double rightGap = toClose(right, disc);
        double leftFacing = contacts.facing(left);
        double rightFacing = contacts.facing(right);
        double perFacing = 1 / (leftFacing + rightFacing);
        double before = discs.radius(disc);
        resize(disc, (leftGap * rightFacing + rightGap * leftFacing) * perFacing);
        double shift = (leftGap - rightGap) * perFacing;
        // Where a width limit binds, it is the part's edge that must stay true.
        if (contacts.isBorder(left) != contacts.isBorder(right)) {
            double growth = discs.radius(disc) - before;
            shift = contacts.isBorder(left) ? (leftGap - growth) / leftFacing : (growth - rightGap) / rightFacing;
        }
        discs.move(disc, -shift * headingY[i], shift * headingX[i]);
    }

    private double toClose(int contact, int disc) {
        if (!contacts.exists(contact)) {
            return 0;
        }
        double gap = contacts.gap(contact, disc);
        return contacts.isBorder(contact)
                ? gap
                : GAP_SHARE * (gap + PRESS_WIDTHS * bounds.preferred() * (1 - contacts.facing(contact)));
    }

    /** A width that was beyond a limit from the start may stay so, but gets no worse. */
    private void resize(int disc, double growth) {
        double wanted = discs.radius(disc) + growth;
        double least =
                discs.startRadius(disc) < bounds.minWidth() / 2 ? discs.startRadius(disc) : bounds.minWidth() / 2;
        double most = discs.startRadius(disc) > bounds.maxWidth() / 2 ? discs.startRadius(disc) : bounds.maxWidth() / 2;
        discs.setRadius(disc, wanted < least ? least : wanted > most ? most : wanted);
    }

    private void smoothMove(int disc) {
        int before = discs.previous(disc);
        int after = discs.next(disc);
        discs.move(
                disc,
                SMOOTHING * (discs.shiftX(before) + discs.shiftX(after) - 2 * discs.shiftX(disc)),
                SMOOTHING * (discs.shiftY(before) + discs.shiftY(after) - 2 * discs.shiftY(disc)));
        resize(disc, SMOOTHING * (discs.growth(before) + discs.growth(after) - 2 * discs.growth(disc)));
    }

    private void easeBend(int disc) {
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
        int ahead = 2 * movable.size();
        neighbours.findAhead(end, aheadX, aheadY, ahead);
        if (contacts.exists(ahead) && !contacts.isBorder(ahead)) {
            double move = Math.max(-length / 2, Math.min(mostAheadMm, contacts.gap(ahead, end) + overlapMm));
            discs.move(end, move * aheadX, move * aheadY);
        }
    }
}
