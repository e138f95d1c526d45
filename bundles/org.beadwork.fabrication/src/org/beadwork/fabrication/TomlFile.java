package org.beadwork.fabrication;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.beadwork.geometry.InputException;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;

/**
 * A TOML file that holds settings: a printer profile, a material, or a user's named settings.
 *
 * @param entries as text, by dotted key, without the version
 */
public record TomlFile(int format, Map<String, String> entries) {

    /** Reads any format up to the given one. */
    public static TomlFile read(String text, int version) {
        TomlParseResult toml;
        try {
            toml = Toml.parse(text);
        } catch (StackOverflowError e) {
            throw new InputException("its brackets are nested too deeply; check that it is the right file", e);
        }
        if (toml.hasErrors()) {
            throw new InputException("it is not valid TOML: " + toml.errors().get(0) + "; mend that line");
        }
        if (!(toml.get("format") instanceof Long format)) {
            throw new InputException(
                    (toml.contains("format") ? "its format version is not a whole number" : "it has no format version")
                            + "; start it with the line: format = " + version);
        }
        if (format < 1 || format > version) {
            throw new InputException("it has format " + format + ", and this Beadwork reads up to format " + version
                    + "; update Beadwork");
        }
        Map<String, String> entries = new TreeMap<>();
        for (List<String> path : toml.keyPathSet()) {
            String key = String.join(".", path);
            entries.put(key, asText(key, Objects.requireNonNull(toml.get(path))));
        }
        entries.remove("format");
        return new TomlFile(format.intValue(), entries);
    }

    /** The text of a file with the given entries. Keys are quoted, so that one may be the start of another. */
    public static String text(Map<String, String> entries, int version) {
        StringBuilder text = new StringBuilder("format = " + version + "\n");
        entries.forEach((key, value) -> text.append("\"" + Toml.tomlEscape(key) + "\" = " + quoted(value) + "\n"));
        return text.toString();
    }

    /** A script keeps its lines, so that it can be read. */
    private static String quoted(String value) {
        return value.endsWith("\n") && isPlainLines(value)
                ? "'''\n" + value + "'''"
                : "\"" + Toml.tomlEscape(value) + "\"";
    }

    private static boolean isPlainLines(String value) {
        return value.contains("\n")
                && !value.contains("'''")
                && value.chars().noneMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\t');
    }

    /** A value as a person would write it. */
    public static String literal(String value) {
        if (value.matches("-?(0|[1-9]\\d{0,14})(\\.\\d+)?")) {
            return value;
        }
        return quoted(isPlainLines(value) ? value + "\n" : value);
    }

    private static String asText(String key, Object value) {
        if (value instanceof Boolean on) {
            return on ? "on" : "off";
        }
        if (value instanceof String || value instanceof Number) {
            return value.toString();
        }
        if (value instanceof TomlArray array) {
            return list(key, array, array.size() > 0 && array.get(0) instanceof TomlArray ? "; " : " ");
        }
        throw notPlain(key);
    }

    /** The numbers of nested lists, such as the corners of each of some zones. */
    private static String list(String key, TomlArray array, String separator) {
        StringJoiner numbers = new StringJoiner(separator).setEmptyValue("none");
        for (Object item : array.toList()) {
            if (!(item instanceof Number || item instanceof TomlArray)) {
                throw notPlain(key);
            }
            numbers.add(item instanceof TomlArray inner ? list(key, inner, " ") : item.toString());
        }
        return numbers.toString();
    }

    private static InputException notPlain(String key) {
        return new InputException(
                key + " must be one number, a list of numbers or one string; write a script as a \"\"\" string");
    }
}
