package org.beadwork.toolpath.refit;

import java.util.List;

/**
 * Sizes and places the discs of nested corners along their bisector, so that each touches the next.
 *
 * <p>First, from the inside out, each disc is made to touch its own outer edges and the disc inside it. A disc that may not
 * grow so far leaves a gap; the outer bead's always does, as it keeps its size so that the part's corner stays sharp. Then,
 * from the outside in, the discs behind a gap bulge into it, as far as they can grow to stay in touch.
 */
final class CornerRow {
    /** The most that a bead swells, as a multiple of its width. */
    private static final double MOST_SWELLING = 1.5;

    /**
     * A gap this long, in preferred widths, is left between two discs: it costs next to no fill, and lets the bulges
     * die out within a few beads.
     */
    private static final double LEFT_GAP_WIDTHS = 0.12;

    /** A smaller bulge, in preferred widths, is not worth its sites. */
    private static final double LEAST_BULGE_WIDTHS = 0.04;

    /** A bulge takes at most this share of the width of the bead round it. */
    private static final double MOST_BULGE_SHARE = 0.3;

    /** Two corners turn alike if the cosines of their half turns differ by less than this: about 3° at a right angle. */
    private static final double SAME_COS_HALF = 0.02;

    private final List<BeadCorner> corners;
    private final Refit.Bounds bounds;
    private final double leftGapMm;

    /** One for each corner, and a last one for whatever lies inside the row. */
    private final CornerDisc[] discs;

    /** For each corner, the gap along the bisector to the next disc, before any bulges. */
    private final double[] gaps;

    /** For each disc, how far its outermost point may be drawn out along the bisector. */
    private final double[] mostDrawnOut;

    private CornerRow(List<BeadCorner> corners, Refit.Bounds bounds) {
        this.corners = corners;
        this.bounds = bounds;
        leftGapMm = LEFT_GAP_WIDTHS * bounds.preferred();
        discs = new CornerDisc[corners.size() + 1];
        gaps = new double[corners.size()];
        mostDrawnOut = new double[discs.length];
    }

    /** Returns a disc for each corner, from the outside in, and then the one that the last corner wraps round. */
    static CornerDisc[] discs(List<BeadCorner> corners, Refit.Bounds bounds) {
        CornerRow row = new CornerRow(corners, bounds);
        row.touchEdges();
        row.bulge();
        return row.discs;
    }

    private void touchEdges() {
        discs[corners.size()] = new CornerDisc(radiusInside(corners.get(corners.size() - 1)), 0);
        for (int i = corners.size() - 1; i >= 0; i--) {
            BeadCorner corner = corners.get(i);
            double cos = corner.cosHalf();
            double touching = (corner.width() + discs[i + 1].radius() * (1 - cos)) / (1 + cos);
            double radius = Math.min(touching, largestRadius(corner));
            discs[i] = new CornerDisc(radius, 0);
            gaps[i] = (touching - radius) * (1 + cos) / cos;
            if (i > 0) {
                double spare = 2 * (largestRadius(corner) - radius) - gaps[i] + leftGapMm + mostDrawnOut[i + 1];
                // Drawn out by d, a disc grows by at most d / 2, and so bulges by at most d (1 + cos) / 2.
                mostDrawnOut[i] =
                        Math.max(0, Math.min(spare, 2 * largestBulge(corners.get(i - 1), corner) / (1 + cos)));
            }
        }
    }

    /**
     * That of a bead like this one, or less if the corner beside it leaves no room: 0 at the end of the innermost loop. A
     * sharp corner is relaxed afterwards, and does better without that limit.
     */
    private double radiusInside(BeadCorner corner) {
        double like = Math.min(corner.width() / 2 / corner.cosHalf(), largestRadius(corner));
        return corner.isSharp()
                ? like
                : Math.max(0, Math.min(like, (corner.room() - corner.apexOffset()) / corner.tanHalf()));
    }

    private double largestRadius(BeadCorner corner) {
        double width = corner.width();
        return (corner.path().bead() == 0 ? width : Math.max(width, Math.min(MOST_SWELLING * width, bounds.maxWidth())))
                / 2;
    }

    /**
     * The bead round it must stay wide enough, and both must have room for the taper. Their legs must also run side by
     * side, or the two would not taper alike; corners that turn by the same angle are the sign of that.
     */
    private double largestBulge(BeadCorner outer, BeadCorner inner) {
        double room = Math.min(outer.room() - outer.apexOffset(), inner.room() + inner.apexOffset());
        boolean fits = room >= largestRadius(inner) * (inner.tanHalf() + CornerDisc.TAPER_RADII)
                && steepestNarrowing(outer) <= bounds.maxGradient()
                && Math.abs(inner.cosHalf() - outer.cosHalf()) < SAME_COS_HALF;
        return fits ? Math.min(MOST_BULGE_SHARE * outer.width(), outer.width() - bounds.minWidth()) : 0;
    }

    /** How fast a bead narrows as it leaves a corner's disc that touches the next: 2 sin(φ / 4). */
    private static double steepestNarrowing(BeadCorner corner) {
        return Math.sqrt(2 * (1 - corner.cosHalf()));
    }

    private void bulge() {
        double gap = gaps[0];
        for (int i = 1; i < corners.size(); i++) {
            BeadCorner corner = corners.get(i);
            double drawnOut = Math.min(gap - leftGapMm, mostDrawnOut[i]);
            gap = gaps[i];
            if (drawnOut > LEAST_BULGE_WIDTHS * bounds.preferred()) {
                double growth = Math.min(largestRadius(corner) - discs[i].radius(), drawnOut / 2);
                discs[i] = new CornerDisc(
                        discs[i].radius() + growth, drawnOut * corner.cosHalf() + growth * (1 - corner.cosHalf()));
                gap += drawnOut - 2 * growth;
            }
        }
    }
}
