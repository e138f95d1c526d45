package org.beadwork.toolpath.settings;

import java.util.List;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.settings.Scope;
import org.beadwork.settings.Setting;
import org.beadwork.settings.Stage;

/**
 * The settings of the framework that do not come from the scheme, in millimetres.
 *
 * @param firstBead the number of the bead along the outline: 0 if the outline is the part's face, and 1 if it is the inner edge of the walls
 */
public record MethodSettings(
        int firstBead,
        double discretisation,
        double filterDistance,
        double filterError,
        double hysteresis,
        double outerInset,
        double minPathLength,
        boolean refit,
        double minWidth,
        double maxWidth,
        double maxWidthGradient,
        double simplifyPosition,
        double simplifyWidth) {
    public static final Parameter DISCRETISATION =
            Parameter.number("discretisation", "mm", 0.01, 2, 0.2, "Longest piece of a curved skeleton edge.");
    private static final Parameter FILTER = Parameter.number(
            "transition-filter", "mm", 0, 1000, 20, "A change of bead count that is undone within this is left out.");
    private static final Parameter FILTER_ERROR = Parameter.number(
                    "transition-filter-error", "%", 0, 100, 35, "The most of a width that the filter may add or take.")
            .or("any");
    private static final Parameter HYSTERESIS = Parameter.number(
            "count-hysteresis",
            "%",
            0,
            20,
            5,
            "Within this share of a width, a wall keeps the count of the layer below.");
    private static final Parameter OUTER_INSET =
            Parameter.number("outer-inset", "mm", 0, 5, 0, "Moves the outer bead inward, from three beads up.");
    public static final Parameter MIN_PATH = Parameter.number(
                    "min-path-length", "mm", 0, 100, 0, "Shorter paths are left out; auto is one width.")
            .orByDefault("auto");
    private static final Parameter REFIT =
            Parameter.flag("refit", true, "Reshapes beads at corners, junctions and ends so that they meet.");
    private static final Parameter GRADIENT = Parameter.number(
            "max-width-gradient", "mm/mm", 0.05, 2, 1, "With refit, the fastest change of width along a path.");
    private static final Parameter SIMPLIFY_POSITION =
            Parameter.number("simplify-position", "mm", 0.0001, 0.1, 0.004, "How far simplification may move a path.");
    private static final Parameter SIMPLIFY_WIDTH =
            Parameter.number("simplify-width", "mm", 0.0001, 0.1, 0.008, "How much simplification may change a width.");

    private static final Setting.Group GROUP = new Setting.Group("Method", Scope.RANGE, Stage.PATHS);

    public static final List<Setting> SETTINGS = List.of(
            GROUP.of(REFIT, "Refit corners"),
            GROUP.of(GRADIENT, "Fastest taper"),
            GROUP.of(MIN_PATH, "Shortest path"),
            GROUP.of(OUTER_INSET, "Outer bead inset"),
            GROUP.of(HYSTERESIS, "Count hysteresis"),
            GROUP.of(FILTER, "Transition filter"),
            GROUP.of(FILTER_ERROR, "Filter error"),
            GROUP.of(DISCRETISATION, "Discretisation"),
            GROUP.of(SIMPLIFY_POSITION, "Simplify position"),
            GROUP.of(SIMPLIFY_WIDTH, "Simplify width"));

    public static MethodSettings of(Values values, int firstBead) {
        double width = Widths.preferred(values);
        return new MethodSettings(
                firstBead,
                values.number(DISCRETISATION),
                values.number(FILTER),
                values.numberOr(FILTER_ERROR, Double.POSITIVE_INFINITY) * width / 100,
                values.number(HYSTERESIS) * width / 100,
                firstBead == 0 ? values.number(OUTER_INSET) : 0,
                values.numberOr(MIN_PATH, width),
                values.isOn(REFIT),
                Widths.min(values),
                Widths.max(values),
                values.number(GRADIENT),
                values.number(SIMPLIFY_POSITION),
                values.number(SIMPLIFY_WIDTH));
    }
}
