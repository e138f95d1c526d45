package org.beadwork.beading;

/** The width parameters that schemes share. */
public final class Widths {
    public static final Parameter PREFERRED =
            Parameter.number("width", "mm", 0.05, 20, 0.4, "Preferred bead width; by default the nozzle's diameter.");

    public static final Parameter MIN = Parameter.number(
                    "min-width", "mm", 0.01, 20, 0.3, "Narrowest bead; auto is 75 % of the width.")
            .orByDefault("auto");

    private Widths() {}

    public static double preferred(Values values) {
        return values.number(PREFERRED);
    }

    public static double min(Values values) {
        return values.numberOr(MIN, 0.75 * preferred(values));
    }
}
