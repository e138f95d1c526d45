package org.beadwork.fabrication;

import java.util.List;
import java.util.Map;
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

    /** For a setting whose auto is the value of a general one, that one. */
    private static final Map<Parameter, Parameter> GENERAL = Map.of(
            OUTER_WALL_SPEED, Machine.WALL_SPEED,
            TOP_SKIN_SPEED, Machine.INFILL_SPEED,
            FIRST_LAYER_TEMPERATURE, Machine.TEMPERATURE,
            FIRST_LAYER_BED_TEMPERATURE, Machine.BED_TEMPERATURE,
            PRIMING_SPEED, Machine.RETRACTION_SPEED);

    /** For the key of a general setting, others that would keep it from taking effect, or that only go with its old value. */
    private static final Map<String, List<Parameter>> ALSO_REPLACED = Map.of(
            Machine.FAN.key(),
            List.of(OVERHANG_FAN),
            Machine.BED_X.key(),
            List.of(Bed.OUTLINE),
            Machine.BED_Y.key(),
            List.of(Bed.OUTLINE),
            Bed.SHAPE.key(),
            List.of(Bed.OUTLINE),
            Machine.JERK.key(),
            List.of(Firmware.JUNCTION_DEVIATION),
            "dialect",
            List.of(Firmware.JUNCTION_DEVIATION, Firmware.MIN_MOVE_TIME));

    private Controls() {}

    /**
     * Lays more specific settings over inherited ones. An inherited exception was chosen to go with the inherited
     * general value, and goes with it: whoever sets the nozzle to 250 °C does not want a first layer at 215.
     */
    public static void override(Map<String, String> inherited, Map<String, String> specific) {
        GENERAL.forEach((exception, general) -> {
            if (specific.containsKey(general.key())) {
                inherited.remove(exception.key());
            }
        });
        ALSO_REPLACED.forEach((key, others) -> {
            if (specific.containsKey(key)) {
                others.forEach(other -> inherited.remove(other.key()));
            }
        });
        inherited.putAll(specific);
    }

    /** A setting's text; or, if it is left to follow a general setting, that one's. */
    public static String resolved(Parameter parameter, Values values) {
        String text = values.text(parameter);
        return parameter.words().contains(text) ? values.text(GENERAL.getOrDefault(parameter, parameter)) : text;
    }

    /** The corners that print best in the moves that these values ask for. */
    public static CornerShape cornerShape(Values values) {
        return values.isOn(FIT_MOVES) ? CornerShape.POINTED : CornerShape.ROUNDED;
    }
}
