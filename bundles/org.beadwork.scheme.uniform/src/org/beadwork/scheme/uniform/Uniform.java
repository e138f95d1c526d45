package org.beadwork.scheme.uniform;

import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.SchemeProvider;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.osgi.service.component.annotations.Component;

/** Plain offsets of one width, as slicers made them before adaptive widths: the baseline to compare with. */
@Component
public final class Uniform implements SchemeProvider {

    @Override
    public String id() {
        return "uniform";
    }

    @Override
    public String description() {
        return "Offsets of one width, with gaps and overlaps in the centre.";
    }

    @Override
    public BeadingScheme create(Values values) {
        return new Scheme(Widths.preferred(values));
    }

    private record Scheme(double preferred) implements BeadingScheme {
        @Override
        public int beadCount(double diameter) {
            return 2 * (int) (diameter / (2 * preferred) + 0.5);
        }

        @Override
        public double width(int count, double diameter, int index) {
            return preferred;
        }

        @Override
        public double maxBisectorAngle() {
            return 180;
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
