package org.beadwork.beading;

/** The width parameters that schemes share. */
public final class Widths {
    public static final Parameter PREFERRED =
            Parameter.number("width", "mm", 0.05, 20, 0.4, "Preferred bead width; by default the nozzle's diameter.");

    public static final Parameter MIN = Parameter.number(
                    "min-width", "mm", 0.01, 20, 0.3, "Narrowest bead; auto is 75 % of the width.")
            .orByDefault("auto");

    public static final Parameter MAX = Parameter.number(
                    "max-width", "mm", 0.05, 100, 0.6, "Widest bead; auto is 150 % of the width.")
            .or("none")
            .orByDefault("auto");

    private Widths() {}

    /** Infinite if there is no limit. */
    public static double max(Values values) {
        return values.text(MAX).equals("none")
                ? Double.POSITIVE_INFINITY
                : values.numberOr(MAX, 1.5 * preferred(values));
    }

    public static double preferred(Values values) {
        return values.number(PREFERRED);
    }

    public static double min(Values values) {
        return values.numberOr(MIN, 0.75 * preferred(values));
    }
}
