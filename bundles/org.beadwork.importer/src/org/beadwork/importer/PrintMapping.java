package org.beadwork.importer;

import java.util.Map;
import java.util.TreeMap;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.job.settings.PartSettings;
import org.beadwork.job.settings.SettingTable;

/** Carries over the layers, walls and speeds of a preset for printing. */
final class PrintMapping {
    /** Ours and theirs, for the settings that mean the same in both. */
    private static final Map<String, String> ALIKE = new TreeMap<>(Map.of(
            "walls",
            "perimeters",
            "infill",
            "fill_density",
            "top-layers",
            "top_solid_layers",
            "bottom-layers",
            "bottom_solid_layers",
            "compensation.elephant-foot",
            "elefant_foot_compensation"));

    private PrintMapping() {}

    static void carryOver(Config config, SettingTable settings, Table table) {
        Percentages values = new Percentages(config, table::note);
        table.put(PartSettings.LAYER_HEIGHT, values.layerHeightMm());
        table.putIfSet(PartSettings.FIRST_LAYER_HEIGHT, values.number("first_layer_height"));
        ALIKE.forEach((ours, theirs) -> {
            if (config.has(theirs)) {
                table.put(settings.find(ours).orElseThrow().parameter(), config.number(theirs));
            }
        });
        table.putIfSet(Machine.WALL_SPEED, values.number("perimeter_speed"));
        table.putIfSet(Controls.OUTER_WALL_SPEED, values.number("external_perimeter_speed"));
        table.putIfSet(Machine.INFILL_SPEED, values.number("infill_speed"));
        table.putIfSet(Controls.TOP_SKIN_SPEED, values.number("top_solid_infill_speed"));
        table.putIfSet(Machine.BRIDGE_SPEED, values.number("bridge_speed"));
        table.putIfSet(Machine.FIRST_LAYER_SPEED, values.number("first_layer_speed"));
        table.putIfSet(Machine.TRAVEL_SPEED, values.number("travel_speed"));
    }
}
