package org.beadwork.scheme.inward;

import java.util.List;
import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.SchemeProvider;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.osgi.service.component.annotations.Component;

/** Rounds to the nearest count, and spreads what is left over the innermost beads, most of it to the centre. */
@Component
public final class Inward implements SchemeProvider {
    private static final Parameter SPREAD = Parameter.number(
            "inward.spread", "beads", 1, 100, 2, "N: how far from the centre beads still change their width.");

    @Override
    public String id() {
        return "inward";
    }

    @Override
    public String description() {
        return "The nearest bead count; the innermost beads share the difference.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(SPREAD);
    }

    @Override
    public BeadingScheme create(Values values) {
        return new Scheme(Widths.preferred(values), values.number(SPREAD));
    }

    private record Scheme(double preferred, double spread) implements BeadingScheme {
        @Override
        public int beadCount(double diameter) {
            return (int) (diameter / preferred + 0.5);
        }

        @Override
        public double width(int count, double diameter, int index) {
            double weight = weight(count, index);
            if (weight == 0) {
                return preferred;
            }
            int first = Math.max(0, (int) ((count - 1) / 2.0 - spread));
            double total = 0;
            for (int i = first; i < count - first; i++) {
                total += weight(count, i);
            }
            return preferred + (diameter - count * preferred) * weight / total;
        }

        private double weight(int count, int index) {
            double offCentre = index - (count - 1) / 2.0;
            return Math.abs(offCentre) >= spread ? 0 : 1 - offCentre * offCentre / (spread * spread);
        }
    }
}
