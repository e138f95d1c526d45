package org.beadwork.io.svg;

import java.util.List;
import java.util.Map;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;

/** An element of an SVG document. Those of other vocabularies keep their prefix, and so match no SVG name. */
record Element(String name, Map<String, String> attributes, List<Element> children) {
    /** Stands where an entity was used. */
    static final String ENTITY = "\uE000";

    String get(String attribute, String otherwise) {
        String value = attributes.getOrDefault(attribute, otherwise);
        if (value.contains(ENTITY)) {
            throw error(attribute + " uses an XML entity, and entities are never resolved");
        }
        return value.strip();
    }

    boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    InputException error(String cause) {
        String id = has("id") ? " " + Text.quote(attributes.getOrDefault("id", "")) : "";
        return new InputException("in <" + name + ">" + id + ", " + cause + "; save it again as plain SVG");
    }
}
