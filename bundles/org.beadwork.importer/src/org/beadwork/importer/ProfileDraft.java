package org.beadwork.importer;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Profile;
import org.beadwork.fabrication.TomlFile;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.util.Text;

/** A profile as it is put together, and its text. */
final class ProfileDraft {
    private static final int COMMENT_COLUMNS = 116;

    private final Set<String> notes = new LinkedHashSet<>();
    private final Table general = new Table(notes::add);
    private final Map<String, Map<String, String>> materials = new LinkedHashMap<>();

    Table general() {
        return general;
    }

    Map<String, Map<String, String>> materials() {
        return materials;
    }

    Set<String> notes() {
        return notes;
    }

    /** A table for the entries of one material, whose notes are the profile's. */
    Table newTable() {
        return new Table(notes::add);
    }

    /** Keeps only what differs from the general entries. */
    void addMaterial(String id, Table table) {
        Map<String, String> own = new LinkedHashMap<>(table.entries());
        own.entrySet()
                .removeIf(entry -> !entry.getKey().equals(Profile.NAME)
                        && entry.getValue().equals(general.entries().getOrDefault(entry.getKey(), "")));
        // A general setting would otherwise take the inherited exception to it away.
        if (own.containsKey(Machine.RETRACTION_SPEED.key())) {
            own.put(Controls.PRIMING_SPEED.key(), table.entries().getOrDefault(Controls.PRIMING_SPEED.key(), "auto"));
        }
        materials.put(id, own);
    }

    /** The paragraphs come first, as comments. */
    String text(List<String> paragraphs) {
        StringBuilder text = new StringBuilder();
        for (String paragraph : paragraphs) {
            Pattern.compile(".{1," + COMMENT_COLUMNS + "}(?: |$)|.{" + COMMENT_COLUMNS + "}")
                    .matcher(Text.oneLine(paragraph))
                    .results()
                    .forEach(line ->
                            text.append("# ").append(line.group().strip()).append('\n'));
        }
        text.append("format = " + Profile.FORMAT + "\n");
        append(general.entries(), text);
        materials.forEach((id, entries) -> append(entries, text.append("\n[material." + id + "]\n")));
        return text.toString();
    }

    private static void append(Map<String, String> entries, StringBuilder text) {
        entries.forEach((key, value) -> text.append(key + " = " + TomlFile.literal(value) + "\n"));
    }
}
