package org.beadwork.importer;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Filament;
import org.beadwork.fabrication.spi.Machine;

/** Carries over a filament's preset. */
final class FilamentMapping {
    /** Those slicers run the fan by how long a layer takes. Beadwork has one speed, and takes theirs for a layer of this time. */
    private static final double USUAL_LAYER_SECONDS = 20;

    /** The shared material for each of their types that is not just its name in capitals. */
    private static final Map<String, String> SHARED = Map.of("flex", "tpu", "nylon", "pa", "pet", "petg");

    private FilamentMapping() {}

    /** The id that a shared material of its type would have. */
    static String sharedId(Preset filament) {
        String type = new Config(List.of(filament), new HashSet<>())
                .text("filament_type")
                .toLowerCase(Locale.ROOT);
        return SHARED.getOrDefault(type, type);
    }

    static void carryOver(Config config, Table table) {
        table.put(Filament.TYPE, config.text("filament_type"));
        table.require(Machine.FILAMENT, config.number("filament_diameter"));
        table.require(Machine.FLOW, 100 * config.number("extrusion_multiplier"));
        table.putIfSet(Filament.DENSITY, config.number("filament_density"));
        table.putIfSet(Filament.PRICE, config.number("filament_cost"));
        table.putIfSet(Machine.MAX_FLOW, maxFlow(config, new Percentages(config, table::note)));
        if (!config.has("temperature") || !config.has("bed_temperature")) {
            table.note("the filament '" + config.text("filament_settings_id")
                    + "' lacks a temperature for the nozzle or the bed, and gets PrusaSlicer's default; check it");
        }
        // A temperature of 0 after the first layer leaves the heater as it is.
        temperatures(
                config.number("first_layer_temperature"),
                config.number("temperature"),
                Controls.FIRST_LAYER_TEMPERATURE,
                Machine.TEMPERATURE,
                table);
        temperatures(
                config.number("first_layer_bed_temperature"),
                config.number("bed_temperature"),
                Controls.FIRST_LAYER_BED_TEMPERATURE,
                Machine.BED_TEMPERATURE,
                table);
        if (config.isOn("enable_pressure_advance")) {
            table.put(Machine.PRESSURE_ADVANCE, config.number("pressure_advance"));
        }
        cooling(config, table);
        MachineMapping.retraction(config, table);
    }

    private static void temperatures(
            double first, double later, Parameter firstSetting, Parameter laterSetting, Table table) {
        table.require(laterSetting, later > 0 ? later : first);
        table.require(firstSetting, first);
    }

    /** Where neither the filament nor the print sets a limit, the print's own speeds are one. */
    private static double maxFlow(Config config, Percentages speeds) {
        double section = config.number("layer_height") * config.number("nozzle_diameter");
        double implied = Math.max(
                Double.parseDouble(Machine.MAX_FLOW.defaultText()),
                section * Math.max(speeds.number("infill_speed"), speeds.number("perimeter_speed")));
        return DoubleStream.of(config.number("filament_max_volumetric_speed"), config.number("max_volumetric_speed"))
                .filter(flow -> flow > 0)
                .min()
                .orElse(implied);
    }

    private static void cooling(Config config, Table table) {
        boolean cools = config.isOn("cooling");
        double least = config.number("min_fan_speed");
        double slowBelow = config.number("slowdown_below_layer_time");
        double blowBelow = config.number("fan_below_layer_time");
        double fan = config.isOn("fan_always_on") ? least : 0;
        if (cools && USUAL_LAYER_SECONDS < Math.max(slowBelow, blowBelow)) {
            double share =
                    USUAL_LAYER_SECONDS <= slowBelow ? 1 : (blowBelow - USUAL_LAYER_SECONDS) / (blowBelow - slowBelow);
            fan = least + share * (config.number("max_fan_speed") - least);
        }
        table.put(Machine.FAN, Math.rint(fan));
        if (config.has("bridge_fan_speed")) {
            table.put(Controls.OVERHANG_FAN, Math.max(Math.rint(fan), config.number("bridge_fan_speed")));
        }
        if (config.has("disable_fan_first_layers")) {
            table.put(Machine.FAN_OFF_LAYERS, config.number("disable_fan_first_layers"));
        }
        boolean slows = config.has("slow_down_for_layer_cooling") ? config.isOn("slow_down_for_layer_cooling") : cools;
        table.put(Machine.MIN_LAYER_TIME, slows ? slowBelow : 0);
        table.putIfSet(Machine.MIN_SPEED, config.number("min_print_speed"));
    }
}
