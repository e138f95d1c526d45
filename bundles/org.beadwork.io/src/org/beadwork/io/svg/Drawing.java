package org.beadwork.io.svg;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.Tangles;
import org.jspecify.annotations.Nullable;

/** Walks an SVG document, and collects the fills and strokes of its visible shapes. */
final class Drawing {
    private static final Set<String> GROUPS = Set.of("g", "a", "switch");
    private static final Pattern LINK = Pattern.compile("url\\(\\s*+['\"]?#([^'\")]++)['\"]?\\s*+\\).*");

    private static final Map<String, String> UNREAD_ELEMENTS = Map.of(
            "text", "text was ignored; convert it to paths",
            "flowRoot", "text was ignored; convert it to paths",
            "image", "an image was ignored; trace it as paths",
            "foreignObject", "embedded HTML was ignored; convert it to paths");

    private static final List<String> UNREAD_PROPERTIES =
            List.of("mask", "filter", "marker", "marker-start", "marker-mid", "marker-end", "vector-effect");

    /**
     * Where an element stands.
     *
     * @param clip null if nothing clips it
     * @param clipping whether it is part of a clip path, where only its geometry counts
     */
    private record Context(
            Viewport view, Style style, @Nullable Outline clip, Ink ink, boolean clipping) {
        Context in(Viewport other) {
            return new Context(other, style, clip, ink, clipping);
        }

        Context clippedBy(Outline more) {
            return new Context(view, style, Ink.clipped(more, clip), ink, clipping);
        }
    }

    private final Document document;
    private final Ink ink = new Ink();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<Boolean> whiteness = new HashSet<>();
    private final Set<Element> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
    private long visits;
    private long characters;

    Drawing(Document document) {
        this.document = document;
        visit(document.root, new Context(Viewport.page(document.root), Style.NONE, null, ink, false), null);
        if (whiteness.size() == 2) {
            notes.add("white shapes are material like any other; make holes by subtracting paths");
        }
        if (document.styles.skippedAny()) {
            notes.add("some of its CSS was not understood; save the styles as attributes");
        }
    }

    Outline material(String strokes) {
        return ink.material(strokes, notes::add);
    }

    Set<String> notes() {
        return notes;
    }

    /** @param use the element that refers to this one, if that is how it was reached */
    private void visit(Element element, Context outer, @Nullable Element use) {
        countVisit(element);
        Style style = outer.style.child(document.styleOf(element));
        if (!style.isDisplayed() || (style.isClear() && !outer.clipping)) {
            return;
        }
        if (!enclosing.add(element)) {
            throw element.error("<use> or a clip path leads back to it, in a cycle");
        }
        Limits.require(enclosing.size(), Limits.NESTING, "levels of groups and <use>", "ungroup some of them");
        UNREAD_PROPERTIES.stream()
                .filter(style::uses)
                .forEach(property -> notes.add("its " + property.replaceFirst("^marker-.*", "marker")
                        + " was ignored; convert the result to paths"));
        if (style.uses("transform")
                && style.get("transform-box", "view-box").matches("(fill|stroke|content|border)-box")) {
            notes.add("a transform about a shape's own box was applied about the page; apply it to the path");
        }
        Context own =
                new Context(Transforms.apply(element, style, outer.view), style, outer.clip, outer.ink, outer.clipping);
        draw(element, style.uses("clip-path") ? withClipPath(own) : own, use);
        enclosing.remove(element);
    }

    /** A small file can use a group many times, that uses another many times, and so on. */
    private void countVisit(Element element) {
        Limits.require(++visits, Limits.INSTANCES, "elements, counting each use", "simplify the drawing");
        characters +=
                element.attributes().values().stream().mapToLong(String::length).sum();
        Limits.require(characters, Limits.OUTLINE_FILE_BYTES, "bytes, counting each use", "simplify the drawing");
    }

    private Optional<Element> linked(String value, String kind) {
        Matcher link = LINK.matcher(value);
        return Optional.ofNullable(link.matches() ? document.byId.get(link.group(1)) : null)
                .filter(found -> found.name().equals(kind));
    }

    private Context withClipPath(Context context) {
        Optional<Element> path = linked(context.style.get("clip-path", ""), "clipPath")
                .filter(found -> !found.get("clipPathUnits", "").equals("objectBoundingBox"));
        if (path.isEmpty()) {
            notes.add("a clip that is missing, or is given by a shape's box, was ignored; cut the shapes themselves");
            return context;
        }
        Ink shapes = new Ink();
        visit(path.get(), new Context(context.view, document.inheritedBy(path.get()), null, shapes, true), path.get());
        return context.clippedBy(shapes.material("ignore", notes::add));
    }

    private void draw(Element element, Context context, @Nullable Element use) {
        String name = element.name();
        if (Shapes.NAMES.contains(name)) {
            paint(element, context);
        } else if (name.equals("use")) {
            visit(target(element), context.in(context.view.shiftedBy(element)), element);
        } else if (isGroup(name, use != null)) {
            children(element).forEach(child -> visit(child, context, null));
        } else if (name.equals("svg") || (name.equals("symbol") && use != null)) {
            enter(element, context, use == null ? element : use);
        } else {
            Optional.ofNullable(UNREAD_ELEMENTS.get(name)).ifPresent(notes::add);
        }
    }

    /** The root is one, and so is a clip path where it is used. */
    private boolean isGroup(String name, boolean used) {
        return GROUPS.contains(name) || enclosing.size() == 1 || (used && name.equals("clipPath"));
    }

    /** An inner viewport clips what it holds, unless it says otherwise. */
    private void enter(Element element, Context context, Element sized) {
        Viewport view = context.view;
        double width = view.length(sized, "width", view.length(element, "width", view.width()));
        double height = view.length(sized, "height", view.length(element, "height", view.height()));
        Viewport shifted = view.shiftedBy(element);
        Pen pen = new Pen(shifted.toMm());
        Shapes.rounded(0, 0, width, height, 0, 0, pen);
        // A page that gives no size has none to pass on.
        boolean clips = !context.style.get("overflow", "").matches("visible|auto") && width * height > 0;
        Context inner = (clips ? context.clippedBy(Outline.of(pen.rings(), FillRule.NON_ZERO)) : context)
                .in(shifted.enter(element, width, height));
        element.children().forEach(child -> visit(child, inner, null));
    }

    /** A switch shows its first child that draws, and that asks for no extension and no language but English. */
    private static List<Element> children(Element group) {
        return group.name().equals("switch")
                ? group.children().stream().filter(Drawing::isChosen).limit(1).toList()
                : group.children();
    }

    private static boolean isChosen(Element child) {
        boolean draws = Shapes.NAMES.contains(child.name())
                || GROUPS.contains(child.name())
                || child.name().matches("use|svg|text|image");
        return draws
                && !child.has("requiredExtensions")
                && child.get("systemLanguage", "en").matches("(.*[, ])?en\\b.*");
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

    private void paint(Element shape, Context context) {
        Style style = context.style;
        if (!style.isVisible()) {
            return;
        }
        Pen pen = new Pen(context.view.toMm());
        Shapes.draw(shape, context.view, pen, notes::add);
        ink.count(pen.vertexCount());
        if (context.clipping) {
            context.ink.fill(Tangles.outline(pen.rings(), style.rule("clip-rule")), context.clip);
            return;
        }
        if (style.paints("fill") && !shape.name().equals("line")) {
            ink.fill(Tangles.outline(pen.rings(), style.rule("fill-rule")), context.clip);
            whiteness.add(style.isWhite("fill"));
            linked(style.get("fill", ""), "pattern")
                    .ifPresent(pattern ->
                            notes.add("a shape that is filled with a pattern is solid; convert the pattern to paths"));
        }
        if (style.paints("stroke")) {
            ink.stroke(new Stroke(shape, pen.lines(), style, context.view, context.clip));
        }
    }
}
