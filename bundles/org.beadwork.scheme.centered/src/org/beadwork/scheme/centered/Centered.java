package org.beadwork.scheme.centered;

import java.util.List;
import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.SchemeProvider;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.osgi.service.component.annotations.Component;

/** Uniform offsets, mended in the centre: two beads too close become one, and a gap gets one more (Jin et al. 2017). */
@Component
public final class Centered implements SchemeProvider {
    private static final Parameter MIN_DISTANCE = Parameter.number(
            "centered.min-distance", "widths", 0, 1, 0.8, "d_min: two middle beads closer than this become one.");
    private static final Parameter MAX_DISTANCE = Parameter.number(
            "centered.max-distance", "widths", 1, 2, 1.25, "d_max: two middle beads further apart get a third.");

    @Override
    public List<Parameter> parameters() {
        return List.of(MIN_DISTANCE, MAX_DISTANCE);
    }

    @Override
    public String id() {
        return "centered";
    }

    @Override
    public String description() {
        return "Beads of one width, and a centre bead that takes up the difference.";
    }

    @Override
    public BeadingScheme create(Values values) {
        return new Scheme(Widths.preferred(values), values.number(MIN_DISTANCE), values.number(MAX_DISTANCE));
    }

    private record Scheme(double preferred, double minDistance, double maxDistance) implements BeadingScheme {
        @Override
        public int beadCount(double diameter) {
            int uniform = 2 * (int) (diameter / (2 * preferred) + 0.5);
            double middleDistance = 1 + diameter / preferred - uniform;
            return uniform + (middleDistance < minDistance ? -1 : middleDistance > maxDistance ? 1 : 0);
        }

        @Override
        public double width(int count, double diameter, int index) {
            return 2 * index + 1 == count ? diameter - (count - 1) * preferred : preferred;
        }

        @Override
        public double transitionLength(int count) {
            return 0.5;
        }

        @Override
        public double maxOverlap() {
            return 1 - minDistance;
        }
    }
}
