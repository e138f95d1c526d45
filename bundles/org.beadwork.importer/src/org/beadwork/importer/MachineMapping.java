package org.beadwork.importer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.Bed;
import org.beadwork.fabrication.ChangedValues;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Firmware;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;

/** Carries over what a printer's preset says of the machine and its firmware. */
final class MachineMapping {
    private static final Map<String, String> DIALECTS = Map.of(
            "marlin",
            "marlin",
            "marlin2",
            "marlin",
            "reprap",
            "marlin",
            "repetier",
            "marlin",
            "smoothie",
            "marlin",
            "sprinter",
            "marlin",
            "reprapfirmware",
            "reprapfirmware",
            "klipper",
            "klipper");

    /** Only Klipper has commands such as "PRINT_START" or "GO BED=60". Before it was a flavour, its presets said Marlin. */
    private static final Pattern KLIPPER_COMMAND =
            Pattern.compile("(?m)^\\s*+(?:[A-Za-z_]{3,}+ +[A-Za-z_]++=|(?i:print_start|start_print)\\b)");

    private static final List<Double> USUAL_BED = List.of(0.0, 0.0, 200.0, 0.0, 200.0, 200.0, 0.0, 200.0);
    private static final double WIPE_MM = 2;

    /** No direct drive needs so long a retraction. */
    private static final double BOWDEN_RETRACTION_MM = 3;

    private final Config config;
    private final Table table;
    private final String flavour;
    private final String dialect;
    private final LimitMapping limits;
    private final StopCommands stops;

    MachineMapping(Config config, Table table) {
        this.config = config;
        this.table = table;
        flavour = config.text("gcode_flavor").strip().toLowerCase(Locale.ROOT);
        String named = DIALECTS.get(flavour);
        if (named == null) {
            throw new InputException("Beadwork has no dialect for its gcode_flavor " + Text.quote(flavour)
                    + "; write its profile by hand, with a dialect from a plug-in");
        }
        dialect = named.equals("marlin")
                        && KLIPPER_COMMAND.matcher(config.text("start_gcode")).find()
                ? "klipper"
                : named;
        limits = new LimitMapping(config, flavour, dialect, table);
        stops = StopCommands.of(config, flavour, dialect);
    }

    LimitMapping limits() {
        return limits;
    }

    StopCommands stops() {
        return stops;
    }

    String dialect() {
        return dialect;
    }

    void carryOver() {
        if (config.isOn("use_volumetric_e")
                || config.points("extruder_offset").stream().anyMatch(offset -> offset != 0)) {
            throw new InputException(
                    "it has use_volumetric_e or an extruder_offset, which its scripts count on and Beadwork lacks; import it without them");
        }
        if (!flavour.startsWith(dialect)) {
            table.note("its gcode_flavor is " + flavour + ", and it gets the dialect " + dialect);
        }
        table.entries().put("dialect", dialect);
        bed();
        table.require(Machine.NOZZLE, config.number("nozzle_diameter"));
        table.require(Firmware.Z_OFFSET, config.number("z_offset"));
        boolean isRelative =
                config.has("use_relative_e_distances") ? config.isOn("use_relative_e_distances") : config.isOrca();
        table.put(Firmware.EXTRUSION, isRelative ? "auto" : "absolute");
        table.put(Machine.DRIVE, config.number("retract_length") < BOWDEN_RETRACTION_MM ? "direct" : "bowden");
        retraction(config, table);
        // Those slicers retract before the end script, and their scripts count on it.
        table.put(Controls.RETRACT_AT_END, true);
        limits.carryOver();
        stops.carryOver(table);
        forHosts();
    }

    private void bed() {
        List<Double> corners = config.points("bed_shape");
        if (!config.has("bed_shape")) {
            if (config.isOrca()) {
                throw new InputException("it has no printable_area; give the presets that it inherits from too");
            }
            table.note("it has no bed_shape, so it gets PrusaSlicer's default of 200 x 200 mm; check bed.x and bed.y");
            corners = USUAL_BED;
        }
        table.require(Bed.OUTLINE, corners);
        table.require(Machine.BED_Z, config.number("max_print_height"));
        if (!config.has("max_print_height")) {
            table.note("it has no max_print_height, so it gets PrusaSlicer's default of 200 mm; check bed.z");
        }
        Bed bed = new Bed(new ChangedValues(Parameter::defaultText, table.entries()));
        if (bed.isPlain()) {
            table.entries().remove(Bed.OUTLINE.key());
            table.require(Machine.BED_X, bed.volume().sizeX());
            table.require(Machine.BED_Y, bed.volume().sizeY());
            table.putIfSet(Bed.MIN_X, bed.volume().minX());
            table.putIfSet(Bed.MIN_Y, bed.volume().minY());
        }
        // OrcaSlicer writes a single point where there is no such area.
        List<Double> excluded = config.points("bed_exclude_area");
        if (excluded.size() > 4 && new HashSet<>(excluded).size() > 1) {
            table.require(Bed.KEEP_OUT, excluded);
        }
    }

    /** A filament may have its own. */
    static void retraction(Config config, Table table) {
        table.require(Machine.RETRACTION, config.number("retract_length"));
        table.putIfSet(Machine.RETRACTION_SPEED, config.number("retract_speed"));
        double priming = config.number("deretract_speed");
        table.put(Controls.PRIMING_SPEED, priming > 0 ? priming : "auto");
        table.put(Controls.Z_HOP, config.number("retract_lift"));
        table.put(Controls.LONGEST_PRIMED_TRAVEL, config.number("retract_before_travel"));
        table.put(
                Controls.WIPE,
                !config.isOn("wipe") ? 0 : config.has("wipe_distance") ? config.number("wipe_distance") : WIPE_MM);
    }

    private void forHosts() {
        table.put(
                Firmware.PROGRESS,
                config.isOrca()
                        ? !config.isOn("disable_m73")
                        : config.isOn("remaining_times") || dialect.equals("klipper"));
        table.put(
                Controls.LABEL_OBJECTS,
                config.isOn("exclude_object")
                        || config.text("gcode_label_objects").equals("firmware"));
        thumbnails();
    }

    private void thumbnails() {
        Map<String, List<Double>> sizes = new TreeMap<>();
        for (String picture : String.join(",", config.list("thumbnails")).split(",", -1)) {
            List<String> parts = List.of(picture.strip().split("/", -1));
            if (!picture.isBlank() && !parts.get(0).equals("0x0")) {
                String format = parts.size() > 1 ? parts.get(1) : config.text("thumbnails_format");
                Config.point("thumbnails", parts.get(0))
                        .forEach(
                                sizes.computeIfAbsent(format.isEmpty() ? "PNG" : format, any -> new ArrayList<>())
                                        ::add);
            }
        }
        sizes.forEach((format, numbers) -> {
            switch (format) {
                case "PNG" -> table.put(Firmware.THUMBNAILS, numbers);
                case "QOI" -> table.put(Firmware.QOI_THUMBNAILS, numbers);
                default -> table.note("its thumbnails in the format " + Text.quote(format) + " are left out");
            }
        });
    }
}
