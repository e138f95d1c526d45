package org.beadwork.scheme.outer;

import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.SchemeProvider;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.osgi.service.component.annotations.Component;

/** Only the outer bead, which narrows to one where the feature is thinner than it (Moesen et al. 2011). */
@Component
public final class Outer implements SchemeProvider {

    @Override
    public String id() {
        return "outer";
    }

    @Override
    public String description() {
        return "The outer bead alone.";
    }

    @Override
    public BeadingScheme create(Values values) {
        return new Scheme(Widths.preferred(values));
    }

    private record Scheme(double preferred) implements BeadingScheme {
        @Override
        public int beadCount(double diameter) {
            return diameter < preferred ? 1 : 2;
        }

        @Override
        public double width(int count, double diameter, int index) {
            return count == 1 ? diameter : preferred;
        }

        @Override
        public double transitionLength(int count) {
            return 0;
        }

        @Override
        public double retreat() {
            return 0;
        }

        @Override
        public int fixedBeads() {
            return Integer.MAX_VALUE;
        }

        @Override
        public double maxOverlap() {
            return 1;
        }
    }
}
