package org.beadwork.io.threemf;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beadwork.io.Archive;
import org.beadwork.io.Xml;

/**
 * The volumes in a slicer's project file that are not part of the model: modifiers, support blockers and the like.
 * The 3MF holds them as ordinary geometry, and only the slicer's own metadata tells them apart.
 */
final class HelperVolumes {
    private static final List<String> METADATA =
            List.of("Metadata/Slic3r_PE_model.config", "Metadata/model_settings.config");

    /** By object: ranges of triangles, each as its first and last. */
    private final Map<String, Set<List<Double>>> triangles = new HashMap<>();

    /** Pairs of an object and one of its components. */
    private final Set<List<String>> components = new HashSet<>();

    private String object = "";
    private List<Double> range = List.of(0.0, -1.0);

    HelperVolumes(Archive archive) throws IOException {
        for (String name : METADATA) {
            if (archive.has(name)) {
                archive.readXml(name, xml -> {
                    while (xml.next()) {
                        read(xml);
                    }
                });
            }
        }
    }

    private void read(Xml xml) {
        if (xml.name().equals("object")) {
            object = xml.attribute("id", "");
        } else if (xml.name().equals("volume")) {
            range = List.of(xml.number("firstid"), xml.number("lastid"));
        } else if (xml.name().equals("part")
                && !xml.attribute("subtype", "normal_part").equals("normal_part")) {
            components.add(List.of(object, xml.attribute("id", "")));
        } else if (xml.attribute("key", "").equals("volume_type")
                && !xml.attribute("value", "").equals("ModelPart")) {
            triangles.computeIfAbsent(object, id -> new HashSet<>()).add(range);
        }
    }

    int count() {
        return components.size()
                + triangles.values().stream().mapToInt(Set::size).sum();
    }

    boolean isHelper(String parent, String component) {
        return components.contains(List.of(parent, component));
    }

    BitSet trianglesOf(String id, int triangleCount) {
        BitSet helpers = new BitSet();
        for (List<Double> ends : triangles.getOrDefault(id, Set.of())) {
            int from = (int) Math.max(0, Math.min(triangleCount, ends.get(0)));
            helpers.set(from, (int) Math.max(from, Math.min(triangleCount, ends.get(1) + 1)));
        }
        return helpers;
    }
}
