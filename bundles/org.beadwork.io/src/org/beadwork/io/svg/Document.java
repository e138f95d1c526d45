package org.beadwork.io.svg;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.io.Xml;

/** An SVG file as a tree, with its style sheets and its elements by id. */
final class Document {
    private static final Pattern ENTITY = Pattern.compile("&(?!(?:lt|gt|amp|quot|apos);)[A-Za-z_][\\w.:-]{0,200};");
    private static final Pattern ROOT = Pattern.compile("<(\\w+:)?svg[\\s>/]");

    final Element root;
    final Map<String, Element> byId = new HashMap<>();
    final StyleSheet styles = new StyleSheet();

    private final IdentityHashMap<Element, Element> parents = new IdentityHashMap<>();

    Document(String text) {
        // The parser never sees the DOCTYPE. Old Illustrator files name namespaces by entities, which do not matter.
        Xml xml = new Xml(new StringReader(ENTITY.matcher(withoutProlog(text)).replaceAll(Element.ENTITY)));
        List<Element> open = new ArrayList<>();
        String prefix = "";
        long count = 0;
        boolean inStyle = false;
        for (boolean more = xml.next(); more || inStyle; more = more && xml.next()) {
            if (inStyle) {
                styles.add(xml.textBefore());
            }
            inStyle = more && xml.localName().equals("style");
            if (more) {
                Limits.require(++count, Limits.INSTANCES, "elements", "simplify the drawing");
                prefix = count == 1 ? xml.name().replaceFirst("svg$", "") : prefix;
                add(xml, prefix, open);
            }
        }
        root = open.get(0);
    }

    /** The properties that are set on the element itself. */
    Map<String, String> styleOf(Element element) {
        return styles.of(Stream.iterate(element, Objects::nonNull, parents::get).toList());
    }

    /** The style of an element's parent where it is written, which is not where a clip path is used. */
    Style inheritedBy(Element element) {
        Element parent = parents.get(element);
        return parent == null ? Style.NONE : inheritedBy(parent).child(styleOf(parent));
    }

    private void add(Xml xml, String prefix, List<Element> open) {
        boolean isSvg =
                xml.name().equals(prefix + xml.localName()) || xml.name().startsWith("svg:");
        Element element = new Element(isSvg ? xml.localName() : xml.name(), xml.attributes(), new ArrayList<>());
        open.subList(xml.depth() - 1, open.size()).clear();
        if (!open.isEmpty()) {
            open.get(open.size() - 1).children().add(element);
            parents.put(element, open.get(open.size() - 1));
        }
        open.add(element);
        byId.putIfAbsent(xml.attribute("id", ""), element);
    }

    /** Keeps the line breaks, so that errors still give the right line. */
    private static String withoutProlog(String text) {
        Matcher root = ROOT.matcher(text);
        for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
            if (root.region(at, text.length()).lookingAt()) {
                return text.substring(0, at).replaceAll("[^\\n]+", "") + text.substring(at);
            }
            at = text.startsWith("<!--", at) ? text.indexOf("-->", at) : at;
            if (at < 0) {
                break;
            }
        }
        throw new InputException("it has no <svg> element; save it again as plain SVG");
    }
}
