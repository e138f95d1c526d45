package org.beadwork.scheme.shell;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.ForwardingScheme;
import org.beadwork.beading.MetaSchemeProvider;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.settings.BeadSettings;
import org.osgi.service.component.annotations.Component;

/**
 * Limits the number of walls, and leaves the rest for infill.
 *
 * <p>The infill counts as one more bead in the centre, which is not printed. So it opens by an ordinary transition,
 * where the scheme would have added a bead, and is never much narrower than one.
 */
@Component
public final class Shell implements MetaSchemeProvider {

    /** The narrowest region that is left for infill, in preferred widths. */
    private static final double MIN_GAP = 0.5;

    /** Walls that fall short of a feature by less than this fill it. */
    private static final double FILLED_MM = 0.001;

    @Override
    public String id() {
        return "shell";
    }

    @Override
    public String description() {
        return "Limits the number of walls and leaves the rest for infill.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(BeadSettings.WALLS);
    }

    @Override
    public int rank() {
        return 900;
    }

    @Override
    public BeadingScheme wrap(BeadingScheme inner, Values values) {
        int walls = (int) values.numberOr(BeadSettings.WALLS, 0);
        return walls == 0 ? inner : new Scheme(inner, 2 * walls, Widths.preferred(values), Widths.min(values));
    }

    private static final class Scheme extends ForwardingScheme {
        /** The beads across a feature that has infill: an even number, and fewer than asked if the scheme has fewer. */
        private final int wallCount;

        private final double[] wallWidths;
        private final double wallsThickness;
        private final double infillDiameter;

        Scheme(BeadingScheme inner, int maxCount, double preferred, double minWidth) {
            super(inner);
            double shellDiameter = maxCount * preferred;
            int wanted = Math.max(1, Math.min(maxCount, inner.beadCount(shellDiameter)));
            wallCount = wanted + wanted % 2;
            wallWidths = new double[wallCount / 2];
            Arrays.setAll(wallWidths, index -> inner.width(wallCount, shellDiameter, index));
            wallsThickness = 2 * Arrays.stream(wallWidths).sum();
            double nextBead = inner.transitionDiameter(wallCount);
            double opening = Math.max(wallsThickness + MIN_GAP * preferred, Double.isFinite(nextBead) ? nextBead : 0);
            // The narrowest bead would overfill a narrower region, so the walls take that up if their scheme lets them.
            double roomForBead = Math.max(opening, wallsThickness + minWidth);
            double filled = IntStream.range(0, wallCount / 2)
                    .mapToDouble(index -> 2 * inner.width(wallCount, roomForBead, index))
                    .sum();
            infillDiameter = filled > roomForBead - FILLED_MM ? roomForBead : opening;
        }

        @Override
        public int beadCount(double diameter) {
            return diameter >= infillDiameter ? wallCount + 1 : Math.min(wallCount, super.beadCount(diameter));
        }

        @Override
        public double width(int count, double diameter, int index) {
            if (!leavesInfill(count)) {
                return super.width(count, diameter, index);
            }
            return index < wallWidths.length ? wallWidths[index] : diameter - wallsThickness;
        }

        @Override
        public boolean leavesInfill(int count) {
            return count > wallCount;
        }
    }
}
