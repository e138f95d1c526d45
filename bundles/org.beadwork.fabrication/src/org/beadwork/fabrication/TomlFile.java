package org.beadwork.fabrication;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.beadwork.geometry.InputException;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** Reads the TOML files that hold settings: printer profiles, and users' named settings. */
public final class TomlFile {
    private TomlFile() {}

    /**
     * Returns the entries as text, by dotted key, without the version.
     *
     * @param version the one format that is read
     */
    public static Map<String, String> entries(String text, int version) {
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
        if (format != version) {
            throw new InputException(
                    "it has format " + format + ", and this Beadwork reads format " + version + "; update Beadwork");
        }
        Map<String, String> entries = new TreeMap<>();
        for (List<String> path : toml.keyPathSet()) {
            String key = String.join(".", path);
            entries.put(key, asText(key, Objects.requireNonNull(toml.get(path))));
        }
        entries.remove("format");
        return entries;
    }

    /** The text of a file with the given entries. Keys are quoted, so that one may be the start of another. */
    public static String text(Map<String, String> entries, int version) {
        StringBuilder text = new StringBuilder("format = " + version + "\n");
        entries.forEach((key, value) -> text.append('"')
                .append(Toml.tomlEscape(key))
                .append("\" = \"")
                .append(Toml.tomlEscape(value))
                .append("\"\n"));
        return text.toString();
    }

    private static String asText(String key, Object value) {
        if (value instanceof Boolean on) {
            return on ? "on" : "off";
        }
        if (value instanceof String || value instanceof Number) {
            return value.toString();
        }
        throw new InputException(key + " must be one number or one string; write a script as a \"\"\" string");
    }
}
