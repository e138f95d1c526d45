package org.beadwork.fabrication;

import java.util.List;
import java.util.Map;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.spi.Machine;

/** How settings that stand for each other pass from a profile to its heirs, and on to a job. */
public final class Inheritance {
    /** For a setting whose auto is the value of a general one, that one. */
    private static final Map<Parameter, Parameter> GENERAL = Map.of(
            Controls.OUTER_WALL_SPEED, Machine.WALL_SPEED,
            Controls.TOP_SKIN_SPEED, Machine.INFILL_SPEED,
            Controls.FIRST_LAYER_TEMPERATURE, Machine.TEMPERATURE,
            Controls.FIRST_LAYER_BED_TEMPERATURE, Machine.BED_TEMPERATURE,
            Controls.PRIMING_SPEED, Machine.RETRACTION_SPEED);

    /** For the key of a general setting, others that would keep it from taking effect, or that only go with its old value. */
    private static final Map<String, List<Parameter>> ALSO_REPLACED = Map.of(
            Machine.FAN.key(),
            List.of(Controls.OVERHANG_FAN),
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

    private Inheritance() {}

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
}
