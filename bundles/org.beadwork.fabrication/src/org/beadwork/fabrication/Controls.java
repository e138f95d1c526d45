package org.beadwork.fabrication;

import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.toolpath.CornerShape;

/**
 * The settings of a profile that only Beadwork itself reads. They stand apart from {@link Machine}, whose every
 * constant is a promise to plug-ins.
 */
public final class Controls {
    public static final Parameter OUTER_WALL_SPEED = Parameter.number(
                    "speed.outer-wall", "mm/s", 0.1, 5000, 40, "v₀ for the outer wall; auto is speed.wall.")
            .orByDefault("auto");
    public static final Parameter TOP_SKIN_SPEED = Parameter.number(
                    "speed.top-skin", "mm/s", 0.1, 5000, 40, "Speed of the skin that shows; auto is speed.infill.")
            .orByDefault("auto");

    public static final Parameter FIRST_LAYER_TEMPERATURE = Parameter.number(
                    "temperature.first-layer-nozzle", "°C", 0, 600, 0, "Nozzle on the first layer; auto is the same.")
            .orByDefault("auto");
    public static final Parameter FIRST_LAYER_BED_TEMPERATURE = Parameter.number(
                    "temperature.first-layer-bed", "°C", 0, 600, 0, "Bed under the first layer; auto is the same.")
            .orByDefault("auto");
    public static final Parameter FIRST_LAYER_WIDTH = Parameter.number(
            "first-layer-width", "%", 50, 200, 100, "Preferred width on the first layer, as a share of the width.");

    public static final Parameter OVERHANG_FAN = Parameter.number(
                    "cooling.overhang-fan", "%", 0, 100, 100, "Fan for beads in the air; auto is cooling.fan + 50.")
            .orByDefault("auto");

    public static final Parameter LONGEST_PRIMED_TRAVEL = Parameter.number(
            "retraction.after-travel", "mm", 0, 10_000, 4, "A longer travel retracts even inside the part.");
    public static final Parameter PRIMING_SPEED = Parameter.number(
                    "retraction.prime-speed",
                    "mm/s",
                    0.1,
                    5000,
                    35,
                    "Speed at which a retraction is undone; auto is retraction.speed.")
            .orByDefault("auto");
    public static final Parameter RETRACT_AT_END = Parameter.flag(
            "retraction.at-end", false, "Retracts after the last layer, for an end script that does not.");
    public static final Parameter Z_HOP =
            Parameter.number("retraction.z-hop", "mm", 0, 10, 0, "How far the nozzle lifts for a retracted travel.");
    public static final Parameter WIPE = Parameter.number(
            "retraction.wipe", "mm", 0, 20, 0, "How far the nozzle runs over its last bead while it retracts.");

    public static final Parameter MOVE_RATE = Parameter.integer(
            "limit.move-rate", "moves/s", 20, 100_000, 200, "Most moves a second that the link and the board take.");
    public static final Parameter FIT_MOVES = Parameter.flag(
            "fit-moves", true, "Fits few moves to each path; off cuts every change of width into 0.2 mm pieces.");
    public static final Parameter MOVE_TOLERANCE = Parameter.number(
            "move-tolerance",
            "mm",
            0.002,
            0.2,
            0.025,
            "How far a move may stray from an outer wall; twice that inside.");
    public static final Parameter ARCS =
            Parameter.flag("arcs", false, "Writes curves as G2 and G3, which the firmware must be built to take.");

    public static final Parameter LABEL_OBJECTS = Parameter.flag(
            "label-objects",
            true,
            "Sends the commands that let one object of several be cancelled; off if the firmware lacks them.");

    private Controls() {}

    /** The corners that print best in the moves that these values ask for. */
    public static CornerShape cornerShape(Values values) {
        return values.isOn(FIT_MOVES) ? CornerShape.POINTED : CornerShape.ROUNDED;
    }
}
