package org.beadwork.importer;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.FileNames;

/** Reads OrcaSlicer's presets, of which each is a JSON object of strings and lists of strings. */
final class JsonPresets {
    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

    private JsonPresets() {}

    /** Nothing, for the files that only list presets or describe a model of printer. */
    static List<Preset> read(String text, Path file) {
        Map<String, Preset.Entry> entries = entries(text);
        Function<String, String> first = key ->
                Optional.ofNullable(entries.get(key)).map(Preset.Entry::first).orElse("");
        String type = first.apply("type").strip().toLowerCase(Locale.ROOT);
        Set<Preset.Kind> kinds = kinds(type, entries.keySet(), file);
        if (kinds.isEmpty()) {
            return List.of();
        }
        String name = Stream.of(
                        kinds.size() > 1 ? first.apply("printer_settings_id") : "",
                        first.apply("name"),
                        FileNames.stem(FileNames.name(file)))
                .filter(one -> !one.isBlank())
                .findFirst()
                .orElse("preset");
        if (kinds.size() == 1) {
            kinds.forEach(kind -> entries.put(kind.idKey(), new Preset.Entry(kind.idKey(), List.of(name))));
        }
        return List.of(new Preset(
                kinds,
                name,
                file,
                Preset.Source.ORCA_JSON,
                Program.ORCA_SLICER,
                Preset.names(entries.get("inherits")),
                first.apply("instantiation").equals("false"),
                entries));
    }

    /** A user's preset does not say what it is, and may hold only what differs from its parent; then its folder tells. */
    private static Set<Preset.Kind> kinds(String type, Set<String> keys, Path file) {
        if (type.isEmpty()) {
            Set<Preset.Kind> marked = Preset.Kind.of(keys);
            return marked.isEmpty() && keys.contains("inherits")
                    ? kindsNamed(
                            FileNames.name(file.toAbsolutePath().resolve("..").normalize()))
                    : marked;
        }
        if (kindsNamed(type).isEmpty() && !type.equals("machine_model")) {
            throw new InputException(
                    "its type is " + Text.quote(type) + ", but must be machine, filament or process; mend it");
        }
        return kindsNamed(type);
    }

    private static Set<Preset.Kind> kindsNamed(String type) {
        return Stream.of(Preset.Kind.values())
                .filter(kind -> kind.orcaType().equals(type))
                .collect(Collectors.toSet());
    }

    private static Map<String, Preset.Entry> entries(String text) {
        Map<String, Preset.Entry> entries = new TreeMap<>();
        try (JsonReader json = new JsonReader(new StringReader(text))) {
            json.setStrictness(Strictness.STRICT);
            json.beginObject();
            while (json.hasNext()) {
                String key = json.nextName();
                Preset.Entry entry = new Preset.Entry(key, values(key, JsonParser.parseReader(json)));
                Preset.Entry other = entries.put(OrcaNames.toPrusa(key.strip().toLowerCase(Locale.ROOT)), entry);
                if (other != null && other.key().equals(key) && !other.equals(entry)) {
                    throw new InputException(Text.quote(key) + " is set twice; remove one");
                }
            }
            json.endObject();
            if (json.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException("more follows at " + json);
            }
            return entries;
        } catch (IOException | JsonParseException | IllegalStateException e) {
            Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
            throw new InputException(
                    "it is not valid JSON" + (place.find() ? ", at " + place.group() : "")
                            + "; mend that, or export it again",
                    e);
        }
    }

    /** Lists of points and sizes are also found as one string. */
    private static List<String> values(String key, JsonElement value) {
        List<JsonElement> items = value.isJsonNull()
                ? List.of()
                : value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value);
        return items.stream()
                .map(item -> item.isJsonPrimitive() ? item.getAsString() : item.isJsonNull() ? "nil" : item.toString())
                .flatMap(item -> item.matches("[-\\d.xe ]+,[-\\d.xe, ]+") && !key.endsWith("gcode")
                        ? Stream.of(item.split(",", -1)).map(String::strip)
                        : Stream.of(item))
                .toList();
    }
}
