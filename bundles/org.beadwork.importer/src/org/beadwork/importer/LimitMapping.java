package org.beadwork.importer;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Firmware;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;

/**
 * Carries over a machine's limits and the acceleration that it prints at. Beadwork keeps every move within its limits,
 * but the other slicers often use theirs only to estimate the time. So a limit lowers what the print settings ask for
 * only where it would in the slicer that the preset is for.
 */
final class LimitMapping {
    private static final List<String> USAGES = List.of("emit_to_gcode", "time_estimate_only", "limits", "ignore");

    /** The other slicers write the limits into the G-code only for these flavours. */
    private static final Set<String> FLAVOURS_WITH_LIMITS = Set.of("marlin", "marlin2", "reprapfirmware");

    private static final List<Parameter> HEAD_SPEEDS = List.of(
            Machine.WALL_SPEED,
            Controls.OUTER_WALL_SPEED,
            Machine.INFILL_SPEED,
            Controls.TOP_SKIN_SPEED,
            Machine.BRIDGE_SPEED,
            Machine.FIRST_LAYER_SPEED,
            Machine.TRAVEL_SPEED);

    /** Klipper's host computer plans far ahead, and takes moves as fast as they come. */
    private static final int KLIPPER_MOVES = 1000;

    private static final double KLIPPER_CORNER_SPEED = 5;

    private final Config config;
    private final Table table;
    private final boolean isKlipper;

    /** Whether the firmware takes the dialect's command for acceleration. */
    private final boolean takesAcceleration;

    /** Whether the other slicer writes the limits into the G-code. */
    private final boolean isEmitted;

    /** SuperSlicer keeps within the limits even when it does not write them, unless they are switched off. */
    private final boolean isSafeguard;

    LimitMapping(Config config, String flavour, String dialect, Table table) {
        this.config = config;
        this.table = table;
        isKlipper = dialect.equals("klipper");
        takesAcceleration = isKlipper || flavour.startsWith(dialect);
        String usage = usage(config);
        isEmitted = usage.equals("emit_to_gcode") && FLAVOURS_WITH_LIMITS.contains(flavour);
        isSafeguard = config.program() == Program.SUPER_SLICER && !usage.equals("ignore");
    }

    private static String usage(Config config) {
        if (config.isOrca()) {
            return !config.has("emit_machine_limits_to_gcode") || config.isOn("emit_machine_limits_to_gcode")
                    ? "emit_to_gcode"
                    : "time_estimate_only";
        }
        String usage = config.text("machine_limits_usage").strip().toLowerCase(Locale.ROOT);
        if (!usage.isEmpty() && !USAGES.contains(usage)) {
            throw new InputException("machine_limits_usage is " + Text.quote(usage) + ", but must be one of "
                    + String.join(", ", USAGES) + "; mend it");
        }
        return usage;
    }

    /** Klipper ignores the commands that set Marlin's limits. */
    private boolean sendsLimits() {
        return isEmitted && !isKlipper;
    }

    void carryOver() {
        Percentages values = new Percentages(config, table::note);
        double asked = values.number("default_acceleration");
        boolean sendsAcceleration = takesAcceleration && asked > 0;
        table.put(Firmware.SEND_LIMITS, sendsLimits() ? "on" : sendsAcceleration ? "acceleration" : "off");
        table.putIfSet(
                Machine.MAX_SPEED,
                least(config.number("machine_max_feedrate_x"), config.number("machine_max_feedrate_y")));
        table.putIfSet(Machine.MAX_SPEED_Z, config.number("machine_max_feedrate_z"));
        table.putIfSet(Machine.MAX_SPEED_E, config.number("machine_max_feedrate_e"));
        table.putIfSet(Machine.ACCELERATION, least(asked, accelerationCap(sendsAcceleration)));
        if (asked > 0) {
            // With no default acceleration, those slicers set none for the walls either.
            table.putIfSet(Machine.ACCELERATION_WALL, values.number("perimeter_acceleration"));
        }
        table.putIfSet(Machine.ACCELERATION_Z, config.number("machine_max_acceleration_z"));
        corners();
    }

    /** 0 if nothing caps it. An acceleration that is not sent serves only the estimate, for which all limits count. */
    private double accelerationCap(boolean sendsAcceleration) {
        if (sendsLimits() || !sendsAcceleration) {
            return least(
                    config.number("machine_max_acceleration_x"),
                    config.number("machine_max_acceleration_y"),
                    config.number("machine_max_acceleration_extruding"));
        }
        return isEmitted || isSafeguard || config.isOrca() ? config.number("machine_max_acceleration_extruding") : 0;
    }

    private void corners() {
        table.putIfSet(
                Machine.JERK,
                isKlipper && !config.isOrca()
                        ? KLIPPER_CORNER_SPEED
                        : least(config.number("machine_max_jerk_x"), config.number("machine_max_jerk_y")));
        if (isKlipper) {
            table.put(Machine.LOOK_AHEAD, KLIPPER_MOVES);
            table.put(Controls.MOVE_RATE, KLIPPER_MOVES);
        } else {
            table.putIfSet(Machine.JERK_Z, config.number("machine_max_jerk_z"));
            table.putIfSet(Machine.JERK_E, config.number("machine_max_jerk_e"));
            table.putIfSet(Firmware.JUNCTION_DEVIATION, config.number("machine_max_junction_deviation"));
        }
    }

    /** Raises the speed limits that bind nothing in the other slicer. The draft has all its speeds and filaments. */
    void allowSpeeds(ProfileDraft draft) {
        if (!sendsLimits() && !isSafeguard) {
            allow(draft, Machine.MAX_SPEED, HEAD_SPEEDS);
            allow(draft, Machine.MAX_SPEED_E, List.of(Machine.RETRACTION_SPEED, Controls.PRIMING_SPEED));
        }
    }

    private void allow(ProfileDraft draft, Parameter limit, List<Parameter> speeds) {
        double fastest = Stream.concat(Stream.of(table.entries()), draft.materials().values().stream())
                .flatMap(entries -> speeds.stream().map(speed -> entries.getOrDefault(speed.key(), "")))
                .filter(Config::isNumber)
                .mapToDouble(Double::parseDouble)
                .max()
                .orElse(0);
        if (fastest > Double.parseDouble(table.entries().getOrDefault(limit.key(), limit.defaultText()))) {
            table.put(limit, fastest);
            table.note(limit.key() + " is raised to the fastest speed in its presets, as "
                    + config.program().title() + " does not hold them to the machine's limit");
        }
    }

    /** The least of those that are set, or 0 if none is. */
    private static double least(double... values) {
        return DoubleStream.of(values).filter(value -> value > 0).min().orElse(0);
    }
}
