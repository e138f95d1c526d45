package org.beadwork.patterns;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.ChangedValues;
import org.beadwork.fabrication.Controls;
import org.beadwork.geometry.Outline;
import org.beadwork.toolpath.Toolpath;
import org.beadwork.toolpath.ToolpathGenerator;
import org.beadwork.toolpath.scheme.CheckedScheme;
import org.locationtech.jts.geom.Geometry;

/**
 * Fills a region inside the walls with adaptive beads, by the method that makes the walls. Below full density the
 * region is shared among beads as wide as their spacing, and each is then thinned where it lies; so the spacing is
 * fitted to the region, and the density still holds everywhere.
 */
final class Contours {
    /** Beads of the preferred width, but for those at the centre, which share what is left over within the limits. */
    private record Scheme(double preferred, double minWidth, double maxWidth, int fixedBeads) implements BeadingScheme {
        @Override
        public int beadCount(double diameter) {
            return (int) (diameter / preferred + 0.5);
        }

        @Override
        public double width(int count, double diameter, int index) {
            int sharing = Math.min(count, count % 2 == 0 ? 2 : 3);
            int firstSharing = (count - sharing) / 2;
            double leftOver = diameter - count * preferred;
            double shared = limited(preferred + leftOver / sharing);
            if (index == firstSharing - 1) {
                // What the limits keep from the centre goes to the next pair, as where a crumb is taken up.
                return limited(preferred + (leftOver - sharing * (shared - preferred)) / 2);
            }
            return index < firstSharing ? preferred : shared;
        }

        private double limited(double width) {
            return Math.max(minWidth, Math.min(maxWidth, width));
        }

        @Override
        public double maxOverlap() {
            return 2;
        }
    }

    private Contours() {}

    static List<Toolpath> fill(Geometry region, double density, Values values) {
        double spacing = Widths.preferred(values) / density;
        // Beads that do not touch have no gaps to close at their corners.
        Scheme scheme = new Scheme(
                spacing,
                Widths.min(values) / density,
                Widths.max(values) / density,
                density < 1 ? Integer.MAX_VALUE : 0);
        Values spread = density < 1
                ? new ChangedValues(
                        values,
                        Map.of(
                                Widths.PREFERRED.key(),
                                Double.toString(spacing),
                                Widths.MIN.key(),
                                Double.toString(scheme.minWidth)))
                : values;
        return ToolpathGenerator.insideWalls(new CheckedScheme("contours", scheme, spacing), spread)
                .fill(Outline.of(region), Controls.cornerShape(values))
                .paths()
                .stream()
                .filter(bead -> !bead.isShorterThan(Widths.preferred(values)))
                .map(bead -> bead.withWidths(IntStream.range(0, bead.size())
                        .mapToDouble(site -> density * bead.width(site))
                        .toArray()))
                .toList();
    }
}
