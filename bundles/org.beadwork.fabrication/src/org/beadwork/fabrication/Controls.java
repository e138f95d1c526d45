package org.beadwork.fabrication;

import java.util.Map;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.spi.Machine;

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

    /** For a general setting, the one that makes an exception to it. */
    private static final Map<Parameter, Parameter> EXCEPTIONS = Map.of(
            Machine.WALL_SPEED, OUTER_WALL_SPEED,
            Machine.INFILL_SPEED, TOP_SKIN_SPEED,
            Machine.TEMPERATURE, FIRST_LAYER_TEMPERATURE,
            Machine.BED_TEMPERATURE, FIRST_LAYER_BED_TEMPERATURE,
            Machine.FAN, OVERHANG_FAN);

    private Controls() {}

    /**
     * Lays more specific settings over inherited ones. An inherited exception was chosen to go with the inherited
     * general value, and goes with it: whoever sets the nozzle to 250 °C does not want a first layer at 215.
     */
    public static void override(Map<String, String> inherited, Map<String, String> specific) {
        EXCEPTIONS.forEach((general, exception) -> {
            if (specific.containsKey(general.key())) {
                inherited.remove(exception.key());
            }
        });
        inherited.putAll(specific);
    }
}
