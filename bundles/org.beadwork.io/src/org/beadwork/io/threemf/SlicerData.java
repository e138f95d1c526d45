package org.beadwork.io.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.Archive;
import org.beadwork.io.Numbers;
import org.beadwork.io.Project;
import org.beadwork.io.TextInput;
import org.beadwork.io.Xml;

/**
 * What PrusaSlicer, SuperSlicer, Bambu Studio and OrcaSlicer keep beside a 3MF's geometry. The 3MF itself holds modifiers and the like
 * as ordinary meshes, and all plates as one build; only these files tell them apart.
 */
final class SlicerData {
    private static final List<String> OBJECTS =
            List.of("Metadata/Slic3r_PE_model.config", "Metadata/model_settings.config");

    /** SuperSlicer writes its objects twice: for PrusaSlicer, and here with the settings that only it knows. */
    private static final List<String> FULLER_OBJECTS =
            List.of("Metadata/SuperSlicer_model.config", "Metadata/Slic3r_model.config");

    /** Only the first of these that a file has is read, as the others would repeat it. */
    private static final List<String> RANGES = List.of(
            "Metadata/SuperSlicer_layer_config_ranges.xml",
            "Metadata/Slic3r_layer_config_ranges.xml",
            "Metadata/Prusa_Slicer_layer_config_ranges.xml",
            "Metadata/layer_config_ranges.xml");

    private static final Pattern COMMENT_ENTRY = Pattern.compile("(?m)^; (\\w+) = (.*)$");

    /** A member of a JSON object, whose value is not nested. */
    private static final Pattern JSON_ENTRY = Pattern.compile("\"(\\w+)\"\\s*:\\s*(?:\\[\\s*)?\"([^\"]*)");

    /** Files of settings, with the form of an entry in each. Where two give the same key, the later wins. */
    private static final List<Map.Entry<String, Pattern>> SETTINGS = List.of(
            Map.entry("Metadata/Slic3r.config", COMMENT_ENTRY),
            Map.entry("Metadata/SuperSlicer.config", COMMENT_ENTRY),
            Map.entry("Metadata/Slic3r_PE.config", COMMENT_ENTRY),
            Map.entry("Metadata/project_settings.config", JSON_ENTRY));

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
    final Set<String> unread = new LinkedHashSet<>();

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
        for (String name : FULLER_OBJECTS.stream().filter(archive::has).toList()) {
            Map<String, Entry> known = new HashMap<>(objects);
            isProject = true;
            archive.readXml(name, this::readObjects);
            known.forEach((id, entry) -> complete(entry, Objects.requireNonNull(objects.put(id, entry))));
        }
        for (String name : RANGES.stream().filter(archive::has).limit(1).toList()) {
            archive.readXml(name, this::readRanges);
        }
        for (Map.Entry<String, Pattern> file : SETTINGS) {
            if (archive.has(file.getKey())) {
                file.getValue()
                        .matcher(TextInput.read(archive.open(file.getKey())))
                        .results()
                        .forEach(entry ->
                                settings.put(entry.group(1), entry.group(2).strip()));
            }
        }
        unread.addAll(UnreadData.of(archive));
    }

    /**
     * Adds the settings that only the fuller description of an object has. Those of a solid volume are only named: they
     * would make it a modifier, and so change the numbers by which saved jobs find the object's other volumes.
     */
    private void complete(Entry entry, Entry fuller) {
        fuller.metadata.forEach(entry.metadata::putIfAbsent);
        for (int i = 0; i < fuller.volumes.size(); i++) {
            Map<String, String> more = Piece.settings(fuller.volumes.get(i).metadata);
            Map<String, String> own = i < entry.volumes.size() ? entry.volumes.get(i).metadata : Map.of();
            more.keySet().removeAll(own.keySet());
            if (Piece.role(own) == Piece.Role.MODIFIER) {
                own.putAll(more);
            } else {
                String object = Text.quote(entry.metadata.getOrDefault("name", "an object"));
                more.keySet().forEach(key -> unread.add(key + " in a volume of " + object));
            }
        }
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
