package example;

import java.util.List;
import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.SchemeProvider;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;

/** Lays beads in pairs, so that nearly every path is a closed loop. */
public final class Pairs implements SchemeProvider {
    private static final Parameter STRETCH =
            Parameter.number("pairs.stretch", "widths", 0, 2, 1, "How much wider a feature gets before another pair.");

    @Override
    public String id() {
        return "pairs";
    }

    @Override
    public String description() {
        return "Even bead counts only, all beads equally wide.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(STRETCH);
    }

    @Override
    public BeadingScheme create(Values values) {
        double preferred = Widths.preferred(values);
        double stretch = values.number(STRETCH);
        return new BeadingScheme() {
            @Override
            public int beadCount(double diameter) {
                return diameter < 1.5 * preferred ? 1 : 2 + 2 * (int) Math.max(0, (diameter / preferred - stretch) / 2);
            }

            @Override
            public double width(int count, double diameter, int index) {
                return diameter / count;
            }
        };
    }
}
