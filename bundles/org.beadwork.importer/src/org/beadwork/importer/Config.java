package org.beadwork.importer;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;

/** The settings of some presets together, as the other slicer would use them. It notes which were read. */
final class Config {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

    /** The keys whose own unit is percent. */
    private static final Pattern IN_PERCENT = Pattern.compile("fill_density|.*fan_speed");

    /** What PrusaSlicer takes for a setting that a preset leaves out, where that bears on the result. */
    private static final Map<String, String> DEFAULTS = Stream.of("""
            nozzle_diameter=0.4 max_print_height=200 gcode_flavor=reprap z_offset=0 use_relative_e_distances=0 \
            retract_length=2 retract_speed=40 deretract_speed=0 retract_lift=0 retract_before_travel=2 wipe=0 \
            retract_lift_above=0 retract_lift_below=0 \
            machine_max_feedrate_x=500 machine_max_feedrate_y=500 machine_max_feedrate_z=12 machine_max_feedrate_e=120 \
            machine_max_acceleration_x=9000 machine_max_acceleration_y=9000 machine_max_acceleration_z=500 \
            machine_max_acceleration_extruding=1500 machine_max_acceleration_retracting=1500 \
            machine_max_acceleration_travel=1500 machine_max_jerk_x=10 machine_max_jerk_y=10 machine_max_jerk_z=0.2 \
            machine_max_jerk_e=2.5 travel_speed=130 temperature=200 first_layer_temperature=200 bed_temperature=0 \
            first_layer_bed_temperature=0 chamber_temperature=0 filament_diameter=1.75 filament_type=PLA \
            extrusion_multiplier=1 cooling=1 fan_always_on=0 min_fan_speed=35 max_fan_speed=100 fan_below_layer_time=60 \
            slowdown_below_layer_time=5 spiral_vase=0 single_extruder_multi_material=0 extrusion_width=0 printer_model= \
            printer_variant= printer_notes= filament_notes= printer_settings_id= filament_settings_id= print_settings_id=\
            """.split(" ", -1))
            .collect(Collectors.toMap(
                    pair -> pair.substring(0, pair.indexOf('=')), pair -> pair.substring(pair.indexOf('=') + 1)));

    private final List<Preset> presets;
    private final Set<String> read;

    /** A later preset wins. */
    Config(List<Preset> presets, Set<String> read) {
        this.presets = presets;
        this.read = read;
    }

    Config with(Preset preset) {
        return new Config(Stream.concat(presets.stream(), Stream.of(preset)).toList(), read);
    }

    /** The same, for a look that does not count as carrying a setting over. */
    Config unnoted() {
        return new Config(presets, new HashSet<>());
    }

    boolean isOrca() {
        return presets.get(0).isOrca();
    }

    /** A user's preset may show no sign of being SuperSlicer's, while those that it goes with do. */
    Program program() {
        return presets.stream().anyMatch(preset -> preset.program() == Program.SUPER_SLICER)
                ? Program.SUPER_SLICER
                : presets.get(0).program();
    }

    /** A key as its preset spells it, for messages. */
    String spelling(String key) {
        return presets.stream()
                .map(preset -> preset.entries().get(key))
                .filter(Objects::nonNull)
                .findFirst()
                .map(Preset.Entry::key)
                .orElse(key);
    }

    /** Whether a preset has it, be it empty. */
    boolean has(String key) {
        return presets.stream().anyMatch(preset -> preset.entries().containsKey(key));
    }

    /** A filament may have its own value for a printer's setting of retraction, under a longer key. */
    List<String> list(String key) {
        if (key.contains("retract") || key.equals("wipe")) {
            List<String> own = given("filament_" + key);
            if (!own.isEmpty() && !own.get(0).equals("nil")) {
                read.add(key);
                return own;
            }
        }
        return has(key)
                ? given(key)
                : Optional.ofNullable(DEFAULTS.get(key)).stream().toList();
    }

    private List<String> given(String key) {
        read.add(key);
        for (int i = presets.size() - 1; i >= 0; i--) {
            Preset.Entry entry = presets.get(i).entries().get(key);
            if (entry != null) {
                return entry.values().isEmpty() ? List.of("") : entry.values();
            }
        }
        return List.of();
    }

    /** The first extruder's; empty if there is none. */
    String text(String key) {
        List<String> values = list(key);
        return values.isEmpty() ? "" : values.get(0);
    }

    boolean isOn(String key) {
        String text = text(key).strip().toLowerCase(Locale.ROOT);
        if (!Set.of("", "nil", "0", "false", "1", "true").contains(text)) {
            throw new InputException(key + " is " + Text.quote(text) + ", but must be 0 or 1; mend it");
        }
        return text.equals("1") || text.equals("true");
    }

    boolean isPercentage(String key) {
        return text(key).strip().endsWith("%");
    }

    /** 0 if it is not set, which those slicers take for "automatic" too. {@link Percentages} reads shares of others. */
    double number(String key) {
        if (isPercentage(key) && !IN_PERCENT.matcher(key).matches()) {
            throw new InputException(spelling(key) + " is " + Text.quote(text(key)) + ", but "
                    + program().title() + " takes no percentage for it; write the number itself");
        }
        return percentage(key);
    }

    /** The number, without the percent sign that may follow it. */
    double percentage(String key) {
        List<String> values = list(key);
        // The limits have a second value for a quiet mode. Any other is a second extruder's, or follows a decimal
        // comma.
        if (!key.startsWith("machine_") && values.stream().distinct().count() > 1) {
            throw new InputException(key + " is " + Text.quote(String.join(",", values))
                    + ", but one nozzle takes one number; write it with a decimal point");
        }
        String text = text(key).strip();
        if (text.isEmpty() || text.equals("nil")) {
            return 0;
        }
        return parse(key, text.endsWith("%") ? text.substring(0, text.length() - 1) : text);
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    static double parse(String key, String text) {
        if (!isNumber(text.strip()) || Math.abs(Double.parseDouble(text)) > Integer.MAX_VALUE) {
            throw new InputException(key + " has " + Text.quote(text) + " where a number must be; mend it");
        }
        return Double.parseDouble(text);
    }

    /** Points or sizes such as "250x210", as X and Y in turn. */
    List<Double> points(String key) {
        return list(key).stream()
                .filter(point -> !point.isBlank())
                .flatMap(point -> point(key, point))
                .toList();
    }

    static Stream<Double> point(String key, String text) {
        List<String> numbers = List.of(text.split("x", -1));
        if (numbers.size() != 2) {
            throw new InputException(
                    key + " has " + Text.quote(text) + " where a pair such as 250x210 must be; mend it");
        }
        return numbers.stream().map(number -> parse(key, number));
    }
}
