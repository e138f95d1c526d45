package org.beadwork.patterns;

import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.SchemeProvider;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;

/** Beads that share a feature evenly. Between tight limits on the width, that leaves the fewest features with a gap. */
public final class EvenBeads implements SchemeProvider {
    private record Scheme(double preferred) implements BeadingScheme {
        @Override
        public int beadCount(double diameter) {
            return (int) (diameter / preferred + 0.5);
        }

        @Override
        public double width(int count, double diameter, int index) {
            return diameter / count;
        }
    }

    @Override
    public String id() {
        return "walls in the air";
    }

    @Override
    public String description() {
        return "Even beads, for walls that cross air.";
    }

    @Override
    public BeadingScheme create(Values values) {
        return new Scheme(Widths.preferred(values));
    }
}
