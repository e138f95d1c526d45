package org.beadwork.scheme.limits;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.ForwardingScheme;
import org.beadwork.beading.MetaSchemeProvider;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.osgi.service.component.annotations.Component;

/**
 * Keeps every bead between the minimum and the maximum width, by moving the diameters at which the count changes.
 * Where no count fits both limits, the lower count stays at the maximum width, and a gap is left.
 */
@Component
public final class WidthLimits implements MetaSchemeProvider {
    private static final double RESOLUTION_MM = 1e-7;

    @Override
    public String id() {
        return "limits";
    }

    @Override
    public String description() {
        return "Changes the bead count where a bead would be too wide or too narrow.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Widths.MAX);
    }

    @Override
    public int rank() {
        return 500;
    }

    @Override
    public BeadingScheme wrap(BeadingScheme inner, Values values) {
        double max = Widths.max(values);
        return Double.isFinite(max) ? new Scheme(inner, Widths.preferred(values), Widths.min(values), max) : inner;
    }

    private static final class Scheme extends ForwardingScheme {
        private final BeadingScheme inner;
        private final double beadsPerMm;
        private final double min;
        private final double max;

        /** For each count, the diameter from which there are more. It grows as wider features are met. */
        private volatile double[] transitions;

        Scheme(BeadingScheme inner, double preferred, double min, double max) {
            super(inner);
            beadsPerMm = 1 / preferred;
            this.inner = inner;
            this.min = min;
            this.max = max;
            transitions = new double[] {inner.transitionDiameter(0)};
        }

        @Override
        public int beadCount(double diameter) {
            double[] known = transitions;
            if (known[known.length - 1] <= diameter) {
                known = extendPast(diameter);
            }
            // Most schemes add a bead for each preferred width, so a walk from there is a step or none.
            int count = Math.min(known.length - 1, (int) (diameter * beadsPerMm));
            while (known[count] <= diameter) {
                count++;
            }
            while (count > 0 && known[count - 1] > diameter) {
                count--;
            }
            return count;
        }

        private synchronized double[] extendPast(double diameter) {
            double[] known = transitions;
            while (known[known.length - 1] <= diameter) {
                int count = known.length;
                known = Arrays.copyOf(known, count + 1);
                known[count] = Math.max(known[count - 1], transitionAbove(count));
            }
            transitions = known;
            return known;
        }

        private double transitionAbove(int count) {
            double own = inner.transitionDiameter(count);
            // Beads that are not all too wide by here never will be.
            double far = Math.min(own, 2 * count * max);
            double diameter = extreme(count, far, 1) > max ? first(d -> extreme(count, d, 1) > max, far) : own;
            if (Double.isFinite(diameter) && extreme(count + 1, diameter, -1) < min) {
                diameter = first(d -> extreme(count + 1, d, -1) >= min, Math.max(diameter, 2 * (count + 1) * max));
            }
            return Math.max(diameter, count * min);
        }

        /** The widest bead, for a sign of 1, or the narrowest. Schemes vary the outer one or the innermost two. */
        private double extreme(int count, double diameter, int sign) {
            int centre = (count - 1) / 2;
            return sign
                    * IntStream.of(0, Math.max(0, centre - 1), centre)
                            .mapToDouble(index -> sign * inner.width(count, diameter, index))
                            .max()
                            .orElseThrow();
        }

        private static double first(DoublePredicate holds, double limit) {
            double low = 0;
            double high = limit;
            while (high - low > RESOLUTION_MM) {
                double middle = (low + high) / 2;
                if (holds.test(middle)) {
                    high = middle;
                } else {
                    low = middle;
                }
            }
            return high;
        }

        /** The count was chosen to fit; the clamp acts within ramps, and where no count fits. */
        @Override
        public double width(int count, double diameter, int index) {
            return Math.max(min, Math.min(max, inner.width(count, diameter, index)));
        }

        /** Beads that do not share out the diameter overlap more when one is added early. */
        @Override
        public double maxOverlap() {
            return super.maxOverlap() + 1;
        }
    }
}
