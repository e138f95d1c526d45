package org.beadwork.scheme.face;

import java.util.List;
import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.ForwardingScheme;
import org.beadwork.beading.MetaSchemeProvider;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.osgi.service.component.annotations.Component;

/** Gives the outer bead one constant width from three beads up, for an even face; the scheme shares out the rest. */
@Component
public final class FaceBead implements MetaSchemeProvider {
    private static final Parameter WIDTH = Parameter.number(
                    "outer-width",
                    "mm",
                    0.05,
                    20,
                    0.4,
                    "A constant width for the outer bead, within the limits, from three beads up.")
            .orByDefault("none");

    @Override
    public String id() {
        return "face";
    }

    @Override
    public String description() {
        return "Gives the outer bead a constant width of its own.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(WIDTH);
    }

    @Override
    public int rank() {
        return 100;
    }

    @Override
    public BeadingScheme wrap(BeadingScheme inner, Values values) {
        double width = values.numberOr(WIDTH, 0);
        return width == 0
                ? inner
                : new Scheme(inner, Math.max(Widths.min(values), Math.min(Widths.max(values), width)));
    }

    private static final class Scheme extends ForwardingScheme {
        private final double outer;

        Scheme(BeadingScheme inner, double outer) {
            super(inner);
            this.outer = outer;
        }

        @Override
        public int beadCount(double diameter) {
            return diameter > 2 * outer ? 2 + super.beadCount(diameter - 2 * outer) : (int) (diameter / outer + 0.5);
        }

        @Override
        public double width(int count, double diameter, int index) {
            if (count <= 2) {
                return diameter / count;
            }
            return index == 0 ? outer : super.width(count - 2, Math.max(0, diameter - 2 * outer), index - 1);
        }

        @Override
        public int fixedBeads() {
            return Math.max(1, super.fixedBeads());
        }
    }
}
