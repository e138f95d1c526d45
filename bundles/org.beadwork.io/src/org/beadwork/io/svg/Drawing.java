package org.beadwork.io.svg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.batik.parser.AWTTransformProducer;
import org.apache.batik.parser.ParseException;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Walks an SVG document, and collects what its visible shapes fill. */
final class Drawing {
    private static final List<String> INHERITED = List.of("fill", "fill-rule", "fill-opacity", "visibility");
    private static final Set<String> GROUPS = Set.of("g", "a", "switch");
    private static final Set<String> WHITE = Set.of("white", "#fff", "#ffffff", "rgb(255,255,255)");
    private static final Map<String, String> UNREAD = Map.of(
            "text", "text was ignored; convert it to paths",
            "flowRoot", "text was ignored; convert it to paths",
            "image", "an image was ignored; trace it as paths");

    private final Document document;
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Coordinate[]> rings = new ArrayList<>();
    private final Set<Boolean> whiteness = new HashSet<>();
    private final Set<Element> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
    private long visits;
    private long characters;
    private long vertices;

    Drawing(Document document) {
        this.document = document;
        visit(document.root, Viewport.page(document.root), Map.of(), null);
        if (whiteness.size() == 2) {
            notes.add("white shapes are material like any other; make holes by subtracting paths");
        }
        if (document.styles.skippedRule()) {
            notes.add("CSS rules with compound selectors were ignored; save the styles as attributes");
        }
    }

    /** Each shape's rings, with its material on their left. */
    List<Coordinate[]> rings() {
        return rings;
    }

    Set<String> notes() {
        return notes;
    }

    /** @param use the element that refers to this one, if that is how it was reached */
    private void visit(Element element, Viewport outer, Map<String, String> inherited, @Nullable Element use) {
        countVisit(element);
        Map<String, String> style = document.styles.of(element);
        if ("none".equals(style.get("display")) || isZero(style.get("opacity"))) {
            return;
        }
        INHERITED.stream().filter(inherited::containsKey).forEach(key -> style.putIfAbsent(key, inherited.get(key)));
        if (Stream.of("clip-path", "mask")
                .anyMatch(key -> !style.getOrDefault(key, "none").equals("none"))) {
            notes.add("clipping and masks were ignored; cut the shapes themselves");
        }
        if (!enclosing.add(element)) {
            throw element.error("<use> leads back to it, in a cycle");
        }
        Limits.require(enclosing.size(), Limits.NESTING, "levels of groups and <use>", "ungroup some of them");
        draw(element, transformed(element, outer), style, use);
        enclosing.remove(element);
    }

    /** A small file can use a group many times, that uses another many times, and so on. */
    private void countVisit(Element element) {
        Limits.require(++visits, Limits.INSTANCES, "elements, counting each use", "simplify the drawing");
        characters +=
                element.attributes().values().stream().mapToLong(String::length).sum();
        Limits.require(characters, Limits.OUTLINE_FILE_BYTES, "bytes, counting each use", "simplify the drawing");
    }

    private void draw(Element element, Viewport view, Map<String, String> style, @Nullable Element use) {
        String name = element.name();
        if (Shapes.NAMES.contains(name)) {
            fill(element, view, style);
        } else if (name.equals("use")) {
            visit(target(element), view.shiftedBy(element), style, element);
        } else if (GROUPS.contains(name) || enclosing.size() == 1) {
            children(element).forEach(child -> visit(child, view, style, null));
        } else if (name.equals("svg") || (name.equals("symbol") && use != null)) {
            Element sized = use == null ? element : use;
            Viewport inner = view.shiftedBy(element)
                    .enter(
                            element,
                            view.length(sized, "width", view.length(element, "width", view.width())),
                            view.length(sized, "height", view.length(element, "height", view.height())));
            element.children().forEach(child -> visit(child, inner, style, null));
        } else if (UNREAD.containsKey(name)) {
            notes.add(UNREAD.get(name));
        }
    }

    /** A switch shows its first child that asks for no extension. */
    private static List<Element> children(Element group) {
        return group.name().equals("switch")
                ? group.children().stream()
                        .filter(child -> !child.has("requiredExtensions")
                                && !child.name().equals("foreignObject"))
                        .limit(1)
                        .toList()
                : group.children();
    }

    private Element target(Element use) {
        String link = use.attributes().keySet().stream()
                .filter(key -> key.equals("href") || key.endsWith(":href"))
                .sorted()
                .findFirst()
                .map(key -> use.get(key, ""))
                .orElse("");
        Element target = link.length() > 1 && link.startsWith("#") ? document.byId.get(link.substring(1)) : null;
        if (target == null) {
            throw use.error(Text.quote(link) + " is not an element of this file, and no other file is read");
        }
        return target;
    }

    private static Viewport transformed(Element element, Viewport outer) {
        String transform = element.get("transform", "");
        try {
            return transform.isEmpty() || transform.equals("none")
                    ? outer
                    : outer.with(AWTTransformProducer.createAffineTransform(transform));
        } catch (ParseException e) {
            throw element.error("the transform " + Text.quote(transform) + " cannot be read");
        }
    }

    private void fill(Element shape, Viewport view, Map<String, String> style) {
        if (!style.getOrDefault("visibility", "visible").equals("visible")) {
            return;
        }
        String paint = style.getOrDefault("fill", "black").replace(" ", "");
        if (paint.equals("none")
                || paint.equals("transparent")
                || isZero(style.get("fill-opacity"))
                || shape.name().equals("line")) {
            notes.add("shapes with no fill were ignored; fill them, or convert their strokes to paths");
            return;
        }
        Pen pen = new Pen(view.toMm());
        Shapes.draw(shape, view, pen);
        vertices += pen.vertexCount();
        Limits.requireOutlineVertices(vertices);
        FillRule rule = "evenodd".equals(style.get("fill-rule")) ? FillRule.EVEN_ODD : FillRule.NON_ZERO;
        rings.addAll(Outline.rings(Outline.of(pen.rings(), rule).geometry()));
        whiteness.add(WHITE.contains(paint));
    }

    private static boolean isZero(@Nullable String opacity) {
        return opacity != null && Numbers.parse(opacity.replace("%", "")) == 0;
    }
}
