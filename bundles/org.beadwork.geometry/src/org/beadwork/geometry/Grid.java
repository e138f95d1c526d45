package org.beadwork.geometry;

/** The integer grid that every outline is snapped to, once, so that predicates on it can be exact. */
public final class Grid {
    public static final double STEPS_PER_MM = 1000;
    public static final double STEP_MM = 1 / STEPS_PER_MM;

    /** No coordinate may be further from the origin, which keeps its grid steps within an int. */
    public static final double MAX_COORDINATE_MM = 1_000_000;

    private Grid() {}

    /** The nearest grid line, counted from the origin. */
    public static int steps(double mm) {
        return Math.toIntExact(Math.round(mm * STEPS_PER_MM));
    }
}
