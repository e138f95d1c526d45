package org.beadwork.io.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.beadwork.io.Archive;
import org.beadwork.io.Numbers;
import org.beadwork.io.Project;
import org.beadwork.io.TextInput;
import org.beadwork.io.Xml;

/**
 * What PrusaSlicer, Bambu Studio and OrcaSlicer keep beside a 3MF's geometry. The 3MF itself holds modifiers and the like
 * as ordinary meshes, and all plates as one build; only these files tell them apart.
 */
final class SlicerData {
    private static final List<String> OBJECTS =
            List.of("Metadata/Slic3r_PE_model.config", "Metadata/model_settings.config");
    private static final List<String> RANGES =
            List.of("Metadata/Prusa_Slicer_layer_config_ranges.xml", "Metadata/layer_config_ranges.xml");

    /** Files of settings, and an entry in each: a comment of G-code, or a JSON member whose value is not nested. */
    private static final Map<String, Pattern> SETTINGS = Map.of(
            "Metadata/Slic3r_PE.config", Pattern.compile("(?m)^; (\\w+) = (.*)$"),
            "Metadata/project_settings.config", Pattern.compile("\"(\\w+)\"\\s*:\\s*(?:\\[\\s*)?\"([^\"]*)"));

    private static final Map<String, String> UNREAD = Map.of(
            "Metadata/Slic3r_PE_layer_heights_profile.txt", "variable layer heights",
            "Metadata/layer_heights_profile.txt", "variable layer heights",
            "Metadata/Prusa_Slicer_custom_gcode_per_print_z.xml", "pauses and colour changes",
            "Metadata/custom_gcode_per_layer.xml", "pauses and colour changes",
            "Cura/preferences.cfg", "Cura's profiles");

    /**
     * A volume of an object.
     *
     * @param component in Bambu's files, the id of the component that it is; empty in Prusa's
     * @param first in Prusa's files, its first triangle in the object's mesh
     */
    record Volume(String component, double first, double last, Map<String, String> metadata) {}

    record Entry(Map<String, String> metadata, List<Volume> volumes) {}

    final Map<String, Entry> objects = new HashMap<>();
    final Map<String, String> settings = new TreeMap<>();
    final List<String> unread = new ArrayList<>();

    /** By the object's place among the build's objects, from 1. */
    final Map<Integer, List<Project.Range>> ranges = new HashMap<>();

    /** Whether one of these slicers wrote the file, so that Z 0 is the bed and each item is an object. */
    boolean isProject;

    /** By an object's id and the number of its instance. */
    private final Map<List<String>, Integer> plates = new HashMap<>();

    SlicerData(Archive archive) throws IOException {
        for (String name : OBJECTS.stream().filter(archive::has).toList()) {
            isProject = true;
            archive.readXml(name, this::readObjects);
        }
        for (String name : RANGES.stream().filter(archive::has).toList()) {
            archive.readXml(name, this::readRanges);
        }
        for (String name :
                SETTINGS.keySet().stream().filter(archive::has).sorted().toList()) {
            Objects.requireNonNull(SETTINGS.get(name))
                    .matcher(TextInput.read(archive.open(name)))
                    .results()
                    .forEach(
                            entry -> settings.put(entry.group(1), entry.group(2).strip()));
        }
        UNREAD.keySet().stream().filter(archive::has).sorted().map(UNREAD::get).forEach(unread::add);
    }

    int plateOf(String object, int instance) {
        return plates.getOrDefault(List.of(object, String.valueOf(instance)), 1);
    }

    private void readObjects(Xml xml) {
        // The metadata of the element that is open at each depth.
        Map<Integer, Map<String, String>> open = new HashMap<>();
        List<Volume> volumes = new ArrayList<>();
        IdentityHashMap<Map<String, String>, Map<String, String>> plateOfInstance = new IdentityHashMap<>();
        while (xml.next()) {
            Map<String, String> parent = open.getOrDefault(xml.depth() - 1, new TreeMap<>());
            Map<String, String> own = new TreeMap<>();
            open.put(xml.depth(), own);
            switch (xml.name()) {
                case "object" -> {
                    volumes = new ArrayList<>();
                    objects.put(xml.attribute("id", ""), new Entry(own, volumes));
                }
                case "volume" -> volumes.add(new Volume("", xml.number("firstid"), xml.number("lastid"), own));
                case "part" -> {
                    own.put("volume_type", xml.attribute("subtype", "normal_part"));
                    volumes.add(new Volume(xml.attribute("id", ""), 0, -1, own));
                }
                case "model_instance" -> plateOfInstance.put(own, parent);
                case "metadata" -> parent.put(xml.attribute("key", ""), xml.attribute("value", ""));
                default -> {}
            }
        }
        plateOfInstance.forEach((instance, plate) -> plates.merge(
                List.of(instance.getOrDefault("object_id", ""), instance.getOrDefault("instance_id", "0")),
                Math.max(1, (int) Numbers.parse(plate.getOrDefault("plater_id", "1"))),
                Math::min));
    }

    private void readRanges(Xml xml) {
        List<Project.Range> ofObject = new ArrayList<>();
        Map<String, String> values = new TreeMap<>();
        String key = "";
        for (boolean more = true; more; ) {
            more = xml.next();
            if (!key.isEmpty()) {
                values.put(key, xml.textBefore().strip());
            }
            String name = more ? xml.name() : "";
            key = name.equals("option") ? xml.attribute("opt_key", "") : "";
            if (name.equals("object")) {
                ofObject = ranges.computeIfAbsent((int) xml.number("id"), id -> new ArrayList<>());
            } else if (name.equals("range")) {
                values = new TreeMap<>();
                ofObject.add(new Project.Range(xml.number("min_z"), xml.number("max_z"), values));
            }
        }
    }
}
