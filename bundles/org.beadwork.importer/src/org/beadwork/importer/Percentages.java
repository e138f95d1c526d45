package org.beadwork.importer;

import java.util.Map;
import java.util.function.Consumer;
import org.beadwork.geometry.util.Decimals;

/** Works out the settings that may be given as a percentage of another. Each slicer has its own rules for that. */
final class Percentages {
    /** For each key, the key that its percentage is a share of. */
    private static final Map<String, String> IN_PRUSA_SLICER = Map.of(
            "first_layer_height", "layer_height",
            "first_layer_speed", "perimeter_speed",
            "external_perimeter_speed", "perimeter_speed",
            "solid_infill_speed", "infill_speed",
            "top_solid_infill_speed", "solid_infill_speed");

    /** The keys that SuperSlicer adds to those, or reads otherwise. */
    private static final Map<String, String> IN_SUPER_SLICER = Map.of(
            "first_layer_height", "nozzle_diameter",
            "default_acceleration", "machine_max_acceleration_x",
            "perimeter_acceleration", "default_acceleration",
            "default_speed", "machine_max_feedrate_x",
            "perimeter_speed", "default_speed",
            "bridge_speed", "default_speed",
            "infill_speed", "solid_infill_speed",
            "solid_infill_speed", "default_speed");

    /** What a percentage is taken of when the presets leave that setting out. */
    private static final Map<String, Double> DEFAULT_WHOLES =
            Map.of("perimeter_speed", 60.0, "infill_speed", 80.0, "solid_infill_speed", 20.0, "default_speed", 100.0);

    /** OrcaSlicer ignores a percentage for these keys. It keeps the inherited value, or else this default. */
    private static final Map<String, Double> IGNORED_BY_ORCA = Map.of(
            "first_layer_height", 0.2,
            "first_layer_speed", 30.0,
            "external_perimeter_speed", 60.0,
            "solid_infill_speed", 100.0,
            "top_solid_infill_speed", 100.0);

    private final Config config;
    private final Consumer<String> notes;

    Percentages(Config config, Consumer<String> notes) {
        this.config = config;
        this.notes = notes;
    }

    static boolean isIgnoredByOrca(String key, Preset.Entry entry) {
        return IGNORED_BY_ORCA.containsKey(key) && entry.isPercentage();
    }

    /** The setting in its own unit, or 0 if it is not set or is left to the other slicer. */
    double number(String key) {
        if (!config.isPercentage(key)) {
            return config.number(key);
        }
        Double orcaDefault = IGNORED_BY_ORCA.get(key);
        if (config.isOrca() && orcaDefault != null) {
            notes.accept(config.spelling(key)
                    + " is a percentage, which OrcaSlicer ignores, so it gets OrcaSlicer's default of "
                    + Decimals.of(orcaDefault, 1));
            return orcaDefault;
        }
        String wholeKey = wholeKey(key);
        if (wholeKey.isEmpty()) {
            return withoutWhole(key);
        }
        double whole = whole(wholeKey);
        if (whole == 0) {
            notes.accept(key + " is a share of " + wholeKey + ", which has no fixed value, so it is left out");
        }
        return config.percentage(key) * whole / 100;
    }

    /** Some vendors put a percent sign after a speed that takes none, and their slicer skips it. Any other is refused. */
    private double withoutWhole(String key) {
        if (!key.endsWith("_speed")) {
            return config.number(key);
        }
        notes.accept(config.spelling(key) + " has a percent sign, but "
                + config.program().title() + " takes no percentage for it, so its number is read as mm/s; check it");
        return config.percentage(key);
    }

    /** With no preset for it, the layers still have to suit the nozzle. */
    double layerHeightMm() {
        return config.has("layer_height") ? config.number("layer_height") : config.number("nozzle_diameter") / 2;
    }

    private double whole(String key) {
        if (key.equals("layer_height")) {
            return layerHeightMm();
        }
        if (!config.has(key) && DEFAULT_WHOLES.containsKey(key)) {
            return defaultWhole(key);
        }
        // To be the whole of another setting is not to be carried over.
        return new Percentages(config.unnoted(), notes).number(key);
    }

    /** Where SuperSlicer has a default speed, its defaults for the other speeds are shares of that. */
    private double defaultWhole(String key) {
        double share = switch (key) {
            case "perimeter_speed" -> 0.6;
            case "solid_infill_speed" -> 0.3;
            default -> 0;
        };
        return share > 0 && hasDefaultSpeed() ? share * whole("default_speed") : DEFAULT_WHOLES.getOrDefault(key, 0.0);
    }

    /** Empty if the slicer takes no percentage for the key. */
    private String wholeKey(String key) {
        if (config.isOrca()) {
            return "";
        }
        String usual = IN_PRUSA_SLICER.getOrDefault(key, "");
        boolean isAsInPrusaSlicer =
                config.program() == Program.PRUSA_SLICER || (key.equals("solid_infill_speed") && !hasDefaultSpeed());
        return isAsInPrusaSlicer ? usual : IN_SUPER_SLICER.getOrDefault(key, usual);
    }

    /** SuperSlicer 2.4 brought default_speed. Since then sparse infill follows solid infill, and not the reverse. */
    private boolean hasDefaultSpeed() {
        return config.program() == Program.SUPER_SLICER
                && (config.has("default_speed") || config.isPercentage("infill_speed"));
    }
}
