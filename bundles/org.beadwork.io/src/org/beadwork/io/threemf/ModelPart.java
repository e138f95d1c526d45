package org.beadwork.io.threemf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.Transform;
import org.beadwork.geometry.util.DoubleList;
import org.beadwork.geometry.util.IntList;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.Numbers;
import org.beadwork.io.Xml;

/** One model file within a 3MF package: its objects and its build. */
final class ModelPart {
    private static final Map<String, Double> UNITS_MM = Map.of(
            "micron", 0.001, "millimeter", 1.0, "centimeter", 10.0, "inch", 25.4, "foot", 304.8, "meter", 1000.0);

    /** The material extension only colours what the core describes. */
    private static final List<String> SUPPORTED = List.of("/3dmanufacturing/production/", "/3dmanufacturing/material/");

    private static final String CURA = "cura:";

    /** A use of an object, by the build or by another object. */
    record Use(String part, String object, Transform transform, boolean printable) {}

    /** The metadata are the object's name, and what Cura says of it, without the prefix. */
    record Shape(DoubleList coordinates, IntList corners, List<Use> components, Map<String, String> metadata) {
        Shape() {
            this(new DoubleList(), new IntList(), new ArrayList<>(), new TreeMap<>());
        }
    }

    /** What all the parts of a package have read between them, so that the limits hold for the whole. */
    static final class Budget {
        private long vertices;
        private long triangles;
        private long entries;
    }

    final Map<String, Shape> objects = new HashMap<>();
    final List<Use> build = new ArrayList<>();
    double unitMm = 1;

    private final String path;
    private final Budget budget;
    private Shape shape = new Shape();

    /** The key of the Cura metadata whose text is being passed over, if any. */
    private String curaKey = "";

    ModelPart(String path, Budget budget) {
        this.path = path;
        this.budget = budget;
    }

    void read(Xml xml) {
        if (!xml.next() || !xml.localName().equals("model")) {
            throw xml.error("it is not a 3MF model");
        }
        readRoot(xml);
        // Extensions reuse the core's names under prefixes of their own.
        String core = xml.name().substring(0, xml.name().length() - "model".length());
        while (xml.next()) {
            if (!curaKey.isEmpty()) {
                shape.metadata.put(curaKey, xml.textBefore().strip());
                curaKey = "";
            }
            if (xml.name().length() == core.length() + xml.localName().length()
                    && xml.name().startsWith(core)) {
                readElement(xml);
            }
        }
    }

    private void readRoot(Xml xml) {
        Double unit = UNITS_MM.get(xml.attribute("unit", "millimeter").strip().toLowerCase(Locale.ROOT));
        if (unit == null) {
            throw xml.error("the unit " + Text.quote(xml.attribute("unit", "")) + " is not one of 3MF's");
        }
        unitMm = unit;
        Pattern.compile("\\S+")
                .matcher(xml.attribute("requiredextensions", ""))
                .results()
                .forEach(prefix -> {
                    String namespace = xml.attributes().getOrDefault("xmlns:" + prefix.group(), prefix.group());
                    if (SUPPORTED.stream().noneMatch(namespace::contains)) {
                        throw new InputException("it requires the 3MF extension " + namespace
                                + ", which Beadwork lacks; export it as plain meshes");
                    }
                });
    }

    private void readElement(Xml xml) {
        switch (xml.localName()) {
            case "vertex" -> {
                Limits.requireMeshVertices(++budget.vertices);
                shape.coordinates.add(xml.number("x"));
                shape.coordinates.add(xml.number("y"));
                shape.coordinates.add(xml.number("z"));
            }
            case "triangle" -> {
                Limits.requireTriangles(++budget.triangles);
                shape.corners.add(corner(xml, "v1"));
                shape.corners.add(corner(xml, "v2"));
                shape.corners.add(corner(xml, "v3"));
            }
            case "object" -> {
                ThreeMfReader.requireFewObjects(++budget.entries);
                shape = new Shape();
                shape.metadata.put("name", xml.attribute("name", ""));
                if (objects.put(xml.attribute("id", "").strip(), shape) != null) {
                    throw xml.error("two objects have the id " + Text.quote(xml.attribute("id", "")));
                }
            }
            case "component" -> shape.components.add(use(xml));
            case "item" -> build.add(use(xml));
            case "metadata" ->
                curaKey = xml.attribute("name", "").startsWith(CURA)
                        ? xml.attribute("name", "").substring(CURA.length())
                        : "";
            default -> {}
        }
    }

    private int corner(Xml xml, String name) {
        double index = xml.number(name);
        int count = shape.coordinates.size() / 3;
        if (index < 0 || index >= count || index != Math.rint(index)) {
            throw xml.error("a triangle uses vertex " + xml.attribute(name, "") + ", but its mesh has " + count);
        }
        return (int) index;
    }

    private Use use(Xml xml) {
        ThreeMfReader.requireFewObjects(++budget.entries);
        String text = xml.attribute("transform", "1 0 0 0 1 0 0 0 1 0 0 0");
        double[] m = Pattern.compile("\\s+")
                .splitAsStream(text.strip())
                .mapToDouble(Numbers::parse)
                .toArray();
        if (m.length != 12 || Arrays.stream(m).anyMatch(Double::isNaN)) {
            throw xml.error("the transform " + Text.quote(text) + " is not 12 finite numbers");
        }
        // 3MF multiplies row vectors, so its columns are our rows.
        Transform transform =
                Transform.ofRows(m[0], m[3], m[6], m[9], m[1], m[4], m[7], m[10], m[2], m[5], m[8], m[11]);
        return new Use(
                xml.attribute("path", path),
                xml.attribute("objectid", "").strip(),
                transform,
                !Set.of("0", "false").contains(xml.attribute("printable", "1")));
    }
}
