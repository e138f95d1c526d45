package org.beadwork.io;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.util.Text;

/**
 * Steps through the elements of untrusted XML. It reads no DTD, resolves no entity and fetches nothing, and bounds the
 * depth and the size of any one tag. Names keep their prefixes, as namespaces are not checked.
 */
public final class Xml {
    /** One SVG path can be most of its file. */
    private static final long LONGEST_TAG_CHARS = 20_000_000;

    private final XMLStreamReader stream;
    private final StringBuilder text = new StringBuilder();
    private long charsInTag;
    private long chars;
    private int depth;

    public Xml(Reader source) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            stream = factory.createXMLStreamReader(new FilterReader(source) {
                @Override
                public int read(char[] buffer, int offset, int length) throws IOException {
                    int count = super.read(buffer, offset, length);
                    charsInTag += count;
                    chars += count;
                    Limits.require(charsInTag, LONGEST_TAG_CHARS, "characters in one XML tag", "export it again");
                    Limits.require(chars, Limits.UNPACKED_BYTES, "unpacked bytes", "export it more coarsely");
                    return count;
                }
            });
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    /** Moves to the start of the next element. Returns false at the end of the document. */
    public boolean next() {
        text.setLength(0);
        charsInTag = 0;
        try {
            while (stream.hasNext()) {
                int event = stream.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    Limits.require(++depth, Limits.NESTING, "levels of nested elements", "ungroup some of them");
                    return true;
                }
                pass(event);
            }
            return false;
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    private void pass(int event) {
        if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
            text.append(stream.getTextCharacters(), stream.getTextStart(), stream.getTextLength());
        } else if (event == XMLStreamConstants.DTD || event == XMLStreamConstants.ENTITY_REFERENCE) {
            throw error("it has a DOCTYPE or an entity, which are never resolved");
        }
    }

    /** The text that the last step passed over. */
    public String textBefore() {
        return text.toString();
    }

    /** 1 for the root. */
    public int depth() {
        return depth;
    }

    public String name() {
        return stream.getLocalName();
    }

    /** The name without its prefix. */
    public String localName() {
        return name().substring(name().indexOf(':') + 1);
    }

    public Map<String, String> attributes() {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < stream.getAttributeCount(); i++) {
            String prefix = stream.getAttributePrefix(i);
            String name = stream.getAttributeLocalName(i);
            attributes.put(
                    prefix == null || prefix.isEmpty() ? name : prefix + ":" + name, stream.getAttributeValue(i));
        }
        return attributes;
    }

    /** The attribute of this name, under any prefix. */
    public String attribute(String localName, String otherwise) {
        return Objects.requireNonNullElse(stream.getAttributeValue(null, localName), otherwise);
    }

    public double number(String attribute) {
        double value = Numbers.parse(attribute(attribute, ""));
        if (Double.isNaN(value)) {
            throw error(attribute + " is " + Text.quote(attribute(attribute, "")) + ", which is not a finite number");
        }
        return value;
    }

    public InputException error(String cause) {
        return new InputException("line " + stream.getLocation().getLineNumber() + ": " + cause + "; export it again");
    }

    private static InputException malformed(XMLStreamException e) {
        String message = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
        String line = e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ";
        return new InputException("its XML is cut short or broken (" + line + message + "); export it again", e);
    }
}
