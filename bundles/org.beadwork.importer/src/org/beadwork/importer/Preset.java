package org.beadwork.importer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A named set of another slicer's settings.
 *
 * @param kinds a whole exported configuration is of all three
 * @param file where it was read from
 * @param program the slicer that it is for
 * @param parents the names of those that it inherits from; a later one wins
 * @param entries by PrusaSlicer's keys
 */
record Preset(
        Set<Kind> kinds,
        String name,
        Path file,
        Source source,
        Program program,
        List<String> parents,
        boolean isAbstract,
        Map<String, Entry> entries) {
    enum Kind {
        PRINTER("printer", "machine", "bed_shape|start_gcode|nozzle_diameter"),
        FILAMENT("filament", "filament", "temperature|filament_type"),
        PRINT("print", "process", "layer_height");

        private final String section;
        private final String orcaType;

        /** Matches the keys that only this kind has. */
        private final Pattern markers;

        Kind(String section, String orcaType, String markers) {
            this.section = section;
            this.orcaType = orcaType;
            this.markers = Pattern.compile(section + "_settings_id|" + markers);
        }

        /** What PrusaSlicer calls it. */
        String section() {
            return section;
        }

        String orcaType() {
            return orcaType;
        }

        /** The key under which scripts find the preset's name. */
        String idKey() {
            return section + "_settings_id";
        }

        /** For a file that does not say what it holds. */
        static Set<Kind> of(Set<String> keys) {
            return Stream.of(values())
                    .filter(kind -> keys.stream().anyMatch(kind.markers.asMatchPredicate()))
                    .collect(Collectors.toSet());
        }
    }

    enum Source {
        /** A vendor's bundle for PrusaSlicer or SuperSlicer, whose presets go only with each other. */
        VENDOR_INI,
        USER_INI,
        ORCA_JSON
    }

    /**
     * One setting.
     *
     * @param key as the file spells it
     * @param values one for each extruder, or for each item of a list
     */
    record Entry(String key, List<String> values) {
        String first() {
            return values.isEmpty() ? "" : values.get(0);
        }

        boolean isPercentage() {
            return first().strip().endsWith("%");
        }
    }

    /** Empty if it does not have the key. */
    String first(String key) {
        Entry entry = entries.get(key);
        return entry == null ? "" : entry.first();
    }

    /** The presets that a setting names. */
    List<String> names(String key) {
        return names(entries.get(key));
    }

    static List<String> names(@Nullable Entry entry) {
        return entry == null
                ? List.of()
                : entry.values.stream()
                        .flatMap(value -> Stream.of(value.split(";", -1)))
                        .map(String::strip)
                        .filter(value -> !value.isEmpty())
                        .toList();
    }

    /** Its name as the slicer shows it, without the "@" and the printers that it is for. */
    String alias() {
        return name.replaceFirst("\\s*@.*", "");
    }

    boolean isOrca() {
        return source == Source.ORCA_JSON;
    }
}
