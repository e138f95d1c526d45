package org.beadwork.io.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.ModelReader;
import org.beadwork.io.Project;
import org.beadwork.io.TextInput;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;
import org.osgi.service.component.annotations.Component;

/** Reads the polygons of well-known text, each geometry by the even-odd rule. Those of a collection or a list unite. */
@Component
public final class WktReader implements ModelReader {
    private static final Pattern SRID = Pattern.compile("(?i)SRID\\s*=\\s*-?\\d+\\s*;");
    private static final Pattern BLANK = Pattern.compile("[\\p{Z}\\uFEFF]");
    private static final Pattern COMMENT = Pattern.compile("#.*");
    private static final Pattern TOKEN = Pattern.compile("[()]|(?i)\\bEMPTY\\b");

    @Override
    public String id() {
        return "wkt";
    }

    @Override
    public String description() {
        return "WKT outline";
    }

    @Override
    public Project read(Path file, Consumer<Warning> warnings) throws IOException {
        String text = TextInput.read(file, Limits.OUTLINE_FILE_BYTES);
        Limits.requireOutlineVertices(text.chars().filter(c -> c == ',').count());
        for (Pattern ignored : List.of(SRID, BLANK, COMMENT)) {
            text = ignored.matcher(text).replaceAll(" ");
        }
        List<Outline> outlines = new ArrayList<>();
        for (String one : split(text)) {
            Geometry geometry = parse(one);
            addMembers(geometry, outlines);
            if (Outline.rings(geometry).stream().mapToInt(ring -> ring.length).sum() < geometry.getNumPoints()) {
                warnings.accept(new Warning("points and lines enclose nothing, and were ignored"));
            }
        }
        Outline outline = Outline.union(outlines);
        if (outline.isEmpty()) {
            throw new InputException("it encloses no area; give a POLYGON or MULTIPOLYGON in millimetres");
        }
        outlines.stream()
                .flatMap(member -> member.repair().stream())
                .findFirst()
                .ifPresent(place -> warnings.accept(new Warning(
                        "the outline crosses or touches itself, and was repaired by the even-odd rule", -1, place)));
        return Project.of(outline);
    }

    private static void addMembers(Geometry geometry, List<Outline> outlines) {
        if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            IntStream.range(0, geometry.getNumGeometries())
                    .forEach(i -> addMembers(geometry.getGeometryN(i), outlines));
        } else {
            outlines.add(Outline.of(geometry));
        }
    }

    /** JTS would read the first geometry and say nothing of the rest. */
    private static List<String> split(String text) {
        List<String> geometries = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            depth += token.group().equals("(") ? 1 : token.group().equals(")") ? -1 : 0;
            Limits.require(depth, Limits.NESTING, "levels of brackets", "give a plain MULTIPOLYGON");
            if (depth <= 0) {
                geometries.add(text.substring(start, token.end()));
                start = token.end();
            }
        }
        if (depth > 0) {
            throw new InputException("it is cut short: a bracket is never closed; export or copy it again");
        }
        String rest = text.substring(start).strip();
        if (!rest.isEmpty() && !rest.equals(";")) {
            throw new InputException(Text.quote(rest) + " is not WKT; give a POLYGON or MULTIPOLYGON");
        }
        return geometries;
    }

    private static Geometry parse(String text) {
        WKTReader reader = new WKTReader(Outline.FACTORY);
        reader.setFixStructure(true);
        try {
            return reader.read(text.toUpperCase(Locale.ROOT));
        } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
            throw new InputException(
                    "it is not valid WKT (" + e.getMessage() + "); write points as 'x y', with a decimal point, and"
                            + " commas between them",
                    e);
        }
    }
}
