package org.beadwork.scheme.evenly;

import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.SchemeProvider;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.osgi.service.component.annotations.Component;

/** Rounds to the nearest count, and makes all beads equally wide. */
@Component
public final class Evenly implements SchemeProvider {

    @Override
    public String id() {
        return "evenly";
    }

    @Override
    public String description() {
        return "The nearest bead count; all beads share the difference.";
    }

    @Override
    public BeadingScheme create(Values values) {
        return new Scheme(Widths.preferred(values));
    }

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
}
