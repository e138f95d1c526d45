package org.beadwork.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.Numbers;
import org.beadwork.io.Xml;
import org.beadwork.toolpath.Toolpath;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The description within a job file. Numbers are written in full, so that a job slices the same once it is read. */
final class JobXml {
    private static final int VERSION = 1;

    private JobXml() {}

    static String write(String modelName, Recipe recipe) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<job version=\"" + VERSION + "\" model=\"" + Text.markup(modelName) + "\">\n");
        ProfileSource profile = recipe.settings().profile();
        if (profile != null) {
            xml.append("<profile name=\"" + Text.markup(profile.id()) + "\"/>\n");
        }
        settings(recipe.settings().values(), xml);
        for (Recipe.LayerRange range : recipe.overrides()) {
            xml.append("<override first=\"" + range.first() + "\" last=\"" + range.last() + "\">\n");
            settings(range.values(), xml);
            xml.append("</override>\n");
        }
        recipe.outlines().forEach((layer, rings) -> {
            xml.append("<outline layer=\"" + layer + "\">\n");
            rings.forEach(ring -> xml.append(Arrays.stream(ring)
                    .map(point -> point.x + " " + point.y)
                    .collect(Collectors.joining(" ", "<ring points=\"", "\"/>\n"))));
            xml.append("</outline>\n");
        });
        recipe.paths().forEach((layer, paths) -> {
            xml.append("<paths layer=\"" + layer + "\">\n");
            paths.forEach(path -> path(path, xml));
            xml.append("</paths>\n");
        });
        return xml.append("</job>\n").toString();
    }

    private static void settings(Map<String, String> values, StringBuilder xml) {
        values.forEach((key, value) ->
                xml.append("<set key=\"" + Text.markup(key) + "\" value=\"" + Text.markup(value) + "\"/>\n"));
    }

    private static void path(Extrusion extrusion, StringBuilder xml) {
        Toolpath path = extrusion.path();
        xml.append("<path kind=\"" + extrusion.kind().label() + "\" bead=\"" + path.bead() + "\" closed=\""
                + path.isClosed() + "\" pinned=\"" + extrusion.pinned() + "\" sites=\"");
        for (int i = 0; i < path.size(); i++) {
            xml.append(i == 0 ? "" : " ").append(path.x(i) + " " + path.y(i) + " " + path.width(i));
        }
        xml.append("\"/>\n");
    }

    /** Collects a description as it is read. */
    static final class Reading {
        private static final Pattern SPACE = Pattern.compile("\\s+");

        private record Range(int first, int last, Map<String, String> values) {}

        private final String profileText;
        private final Map<String, String> values = new TreeMap<>();
        private final List<Range> ranges = new ArrayList<>();
        private final Map<Integer, List<Coordinate[]>> outlines = new TreeMap<>();
        private final Map<Integer, List<Extrusion>> paths = new TreeMap<>();
        private @Nullable ProfileSource profile;
        private String modelName = "";
        private int layer;

        Reading(String profileText) {
            this.profileText = profileText;
        }

        void read(Xml xml) {
            if (!xml.next() || !xml.name().equals("job")) {
                throw xml.error("it is not a Beadwork job");
            }
            if (xml.number("version") != VERSION) {
                throw new InputException("it has version " + Text.quote(xml.attribute("version", ""))
                        + ", and this Beadwork reads version " + VERSION + "; update Beadwork");
            }
            modelName = xml.attribute("model", "");
            while (xml.next()) {
                element(xml);
            }
        }

        private void element(Xml xml) {
            String name = xml.attribute("name", "");
            switch (xml.name()) {
                case "profile" -> profile = new ProfileSource(name, name, profileText);
                case "set" -> settingsFor(xml).put(xml.attribute("key", ""), xml.attribute("value", ""));
                case "override" ->
                    ranges.add(new Range((int) xml.number("first"), (int) xml.number("last"), new TreeMap<>()));
                case "outline" -> outlines.put(enterLayer(xml), new ArrayList<>());
                case "paths" -> paths.put(enterLayer(xml), new ArrayList<>());
                case "ring" -> current(outlines, xml).add(ring(numbers(xml, "points", 2)));
                case "path" -> current(paths, xml).add(path(xml));
                default -> throw xml.error("a job has no element " + Text.quote(xml.name()));
            }
        }

        private Map<String, String> settingsFor(Xml xml) {
            return xml.depth() == 2 || ranges.isEmpty() ? values : ranges.get(ranges.size() - 1).values;
        }

        private int enterLayer(Xml xml) {
            layer = (int) xml.number("layer");
            return layer;
        }

        private <T> List<T> current(Map<Integer, List<T>> byLayer, Xml xml) {
            List<T> list = byLayer.get(layer);
            if (list == null) {
                throw xml.error("a " + xml.name() + " stands outside its layer");
            }
            return list;
        }

        private static Coordinate[] ring(double[] numbers) {
            return IntStream.range(0, numbers.length / 2)
                    .mapToObj(i -> new Coordinate(numbers[2 * i], numbers[2 * i + 1]))
                    .toArray(Coordinate[]::new);
        }

        private static Extrusion path(Xml xml) {
            double[] sites = numbers(xml, "sites", 3);
            Toolpath.Builder path = new Toolpath.Builder();
            for (int i = 0; i < sites.length; i += 3) {
                path.add(sites[i], sites[i + 1], sites[i + 2]);
            }
            Kind kind = Arrays.stream(Kind.values())
                    .filter(known -> known.label().equals(xml.attribute("kind", "")))
                    .findFirst()
                    .orElseThrow(() -> xml.error(Text.quote(xml.attribute("kind", "")) + " is no kind of path"));
            boolean closed = xml.attribute("closed", "").equals("true");
            return new Extrusion(
                    kind,
                    path.build(closed, (int) xml.number("bead")),
                    xml.attribute("pinned", "").equals("true"));
        }

        private static double[] numbers(Xml xml, String attribute, int group) {
            double[] numbers = SPACE.splitAsStream(xml.attribute(attribute, "").strip())
                    .mapToDouble(Numbers::parse)
                    .toArray();
            if (numbers.length % group != 0
                    || Arrays.stream(numbers).anyMatch(n -> !(Math.abs(n) <= 2 * Limits.EXTENT_MM))) {
                throw xml.error(attribute + " is not a list of lengths in groups of " + group);
            }
            return numbers;
        }

        String modelName() {
            return modelName;
        }

        Recipe recipe() {
            List<Recipe.LayerRange> overrides = ranges.stream()
                    .map(range -> new Recipe.LayerRange(range.first, range.last, range.values))
                    .toList();
            return new Recipe(new Settings(values, profile), overrides, outlines, paths);
        }
    }
}
