package org.beadwork.toolpath.refit;

import java.util.Arrays;
import org.beadwork.geometry.Grid;

/**
 * Works out the profile with which a bead keeps to its outer edge, while its inner edge wraps round the next bead's disc.
 * The discs that touch both a line and a disc lie on a parabola. After that come the ends of the two edges' tapers, where
 * a disc bulges.
 *
 * <p>Here x runs along the leg from where the bead's outer edges meet, and y inward from the outer edge.
 */
final class Wrapping {
    /** The parabola is cut into at most this many chords. */
    private static final int MOST_CHORDS = 3;

    /** An edge that leaves a disc along a tangent, and meets its own place at endX. The tangent has that sine and cosine. */
    private record Taper(double centreX, double centreY, double radius, double endX, double sin, double cos) {
        static Taper of(CornerDisc disc, double edgeY, BeadCorner corner) {
            double centreY = edgeY + disc.depth();
            double centreX = centreY * corner.tanHalf();
            double length = disc.taperLength();
            if (length == 0) {
                return new Taper(centreX, centreY, disc.radius(), centreX, 0, 1);
            }
            double squared = length * length + disc.depth() * disc.depth();
            double tangent = Math.sqrt(squared - disc.radius() * disc.radius());
            return new Taper(
                    centreX,
                    centreY,
                    disc.radius(),
                    centreX + length,
                    (disc.radius() * length - disc.depth() * tangent) / squared,
                    (length * tangent + disc.depth() * disc.radius()) / squared);
        }

        double bulgeAt(double x) {
            return Math.max(0, endX - x) * sin / cos;
        }
    }

    private final BeadCorner corner;
    private final Taper outer;
    private final Taper inner;

    /** The corner's disc, both ends of each chord, and the ends of the two tapers. */
    private final double[] samples = new double[3 * (1 + MOST_CHORDS + 1 + 2)];

    private int filled;

    private Wrapping(BeadCorner corner, CornerDisc own, CornerDisc next) {
        this.corner = corner;
        outer = Taper.of(own, 0, corner);
        inner = Taper.of(next, corner.width(), corner);
    }

    /** @param toleranceMm how far a chord may stray from the parabola */
    static CornerProfile profile(BeadCorner corner, CornerDisc own, CornerDisc next, double toleranceMm) {
        Wrapping wrapping = new Wrapping(corner, own, next);
        wrapping.add(wrapping.outer.centreX, wrapping.outer.centreY, own.radius());
        wrapping.addParabola(toleranceMm);
        if (own.bulge() > 0 || next.bulge() > 0) {
            wrapping.addTaperEnds();
        }
        return wrapping.fitted();
    }

    /** Measures along the outer taper from the own disc's centre, where the next one's is far ahead and rise further in. */
    private void addParabola(double toleranceMm) {
        double dx = inner.centreX - outer.centreX;
        double dy = inner.centreY - outer.centreY;
        double rise = dy * outer.cos - dx * outer.sin;
        double far = dx * outer.cos + dy * outer.sin;
        double both = outer.radius + inner.radius;
        if (corner.isSharp()) {
            // Relaxation closes the gap best from a bead that narrows at once, as if the next disc touched this one.
            far = Math.min(far, Math.sqrt(Math.max(0, both * both - rise * rise)));
        }
        double narrowest = (rise + outer.radius - inner.radius) / 2;
        double curving = 1 / (2 * (rise + both));
        // Across a gap, the inner edge first follows the tangent that passes between the two discs.
        double apart = Math.sqrt(far * far + rise * rise);
        double cos = Math.min(1, both / apart);
        double sin = Math.sqrt(1 - cos * cos);
        double to = far - (inner.radius + narrowest) * (outer.sin - inner.sin);
        double from = Math.min(to, far - (rise + both) * (far * cos - rise * sin) / (apart + rise * cos + far * sin));
        // Each of n chords strays from the parabola by its fall / 4n², always towards the next disc. Its ends make up
        // for half.
        double fall = curving * (to - from) * (to - from);
        int chords = Math.min(MOST_CHORDS, 1 + (int) Math.sqrt(fall / (4 * toleranceMm)));
        double relief = fall / (8 * chords * chords);
        for (int i = 0; i <= chords; i++) {
            double u = from + (to - from) * i / chords;
            double radius =
                    Math.min(outer.radius, narrowest + curving * (far - u) * (far - u)) - (i < chords ? relief : 0);
            double v = radius - outer.radius;
            add(outer.centreX + u * outer.cos - v * outer.sin, outer.centreY + u * outer.sin + v * outer.cos, radius);
        }
    }

    private void addTaperEnds() {
        double first = Math.min(outer.endX, inner.endX);
        double outerY = -outer.bulgeAt(first);
        double innerY = corner.width() - inner.bulgeAt(first);
        add(first, (outerY + innerY) / 2, (innerY - outerY) / 2);
        // The leg goes on from the last sample, which must therefore be in its place, and not be crowded out.
        double passed = samples[filled - 3] + corner.apexOffset() + Legs.CROWDED_WIDTHS * 2 * corner.width();
        add(Math.max(passed, Math.max(outer.endX, inner.endX)), corner.width() / 2, corner.width() / 2);
    }

    /** Adds a disc as a change to the path, unless it lies no further on than the last. */
    private void add(double x, double y, double radius) {
        double distance = x - corner.apexOffset();
        if (filled == 0 || distance > samples[filled - 3] + Grid.STEP_MM) {
            samples[filled++] = distance;
            samples[filled++] = y - corner.width() / 2;
            samples[filled++] = radius - corner.width() / 2;
        }
    }

    /** Where the legs are too short even so, the whole profile shrinks. */
    private CornerProfile fitted() {
        double reach = samples[filled - 3];
        for (int i = 0; reach > corner.room() && i < filled; i++) {
            samples[i] *= corner.room() / reach;
        }
        return new CornerProfile(Arrays.copyOf(samples, filled));
    }
}
