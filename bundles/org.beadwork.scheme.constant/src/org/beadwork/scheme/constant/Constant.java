package org.beadwork.scheme.constant;

import java.util.List;
import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.SchemeProvider;
import org.beadwork.beading.Values;
import org.osgi.service.component.annotations.Component;

/** The same number of beads everywhere, however wide that makes them (Ding et al. 2016). */
@Component
public final class Constant implements SchemeProvider {
    private static final Parameter COUNT =
            Parameter.integer("constant.count", "beads", 1, 1000, 4, "C: the number of beads across any feature.");

    @Override
    public List<Parameter> parameters() {
        return List.of(COUNT);
    }

    @Override
    public String id() {
        return "constant";
    }

    @Override
    public String description() {
        return "A fixed number of beads that share the diameter.";
    }

    @Override
    public BeadingScheme create(Values values) {
        return new Scheme(values.integer(COUNT));
    }

    private record Scheme(int beads) implements BeadingScheme {
        @Override
        public int beadCount(double diameter) {
            return beads;
        }

        @Override
        public double width(int count, double diameter, int index) {
            return diameter / count;
        }

        @Override
        public double maxBisectorAngle() {
            return 0;
        }

        @Override
        public boolean marksCornerEdges() {
            return false;
        }
    }
}
