package org.beadwork.fabrication;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beadwork.geometry.InputException;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** A printer profile, with those that it extends folded in. Its entries are text, by dotted key. */
public final class Profile {
    public static final int FORMAT = 1;
    public static final String START = "script.start";
    public static final String END = "script.end";

    private static final String NAME = "name";
    private static final String EXTENDS = "extends";
    private static final Pattern MATERIAL_KEY = Pattern.compile("material\\.([^.]+)\\.(.+)");

    /** A default for any of these could drive a machine into its frame, or feed it the wrong amount. */
    private static final List<String> REQUIRED =
            List.of("dialect", "bed.x", "bed.y", "bed.z", "nozzle.diameter", "filament.diameter", START, END);

    /** By their text. Every input of a batch, and every setting tried in the window, loads the profile anew. */
    private static final Map<String, Map<String, String>> PARSED = Collections.synchronizedMap(new WeakHashMap<>());

    private final ProfileSource source;

    /** The entries of each file, from the most general to this profile's own. */
    private final List<Map<String, String>> files;

    private Profile(ProfileSource source, List<Map<String, String>> files) {
        this.source = source;
        this.files = files;
    }

    /**
     * Reads a profile and those that it extends.
     *
     * @param installed finds the profile that another extends
     */
    public static Profile load(ProfileSource source, Function<String, ProfileSource> installed) {
        List<Map<String, String>> files = new ArrayList<>();
        Set<ProfileSource> seen = new HashSet<>();
        try {
            for (ProfileSource next = source; next != null; ) {
                if (!seen.add(next)) {
                    throw new InputException("it extends '" + next.id() + "' in a circle; change 'extends'");
                }
                Map<String, String> entries = PARSED.computeIfAbsent(next.text(), Profile::parse);
                files.add(0, entries);
                String parent = entries.get(EXTENDS);
                next = parent == null ? null : installed.apply(parent);
            }
            Profile profile = new Profile(source, files);
            REQUIRED.forEach(profile::entry);
            return profile;
        } catch (InputException e) {
            throw e.in(source.origin());
        }
    }

    private static Map<String, String> parse(String text) {
        TomlParseResult toml;
        try {
            toml = Toml.parse(text);
        } catch (StackOverflowError e) {
            throw new InputException("its brackets are nested too deeply; check that it is a printer profile", e);
        }
        if (toml.hasErrors()) {
            throw new InputException("it is not valid TOML: " + toml.errors().get(0) + "; mend that line");
        }
        if (!(toml.get("format") instanceof Long format)) {
            throw new InputException(
                    (toml.contains("format") ? "its format version is not a whole number" : "it has no format version")
                            + "; start it with the line: format = " + FORMAT);
        }
        if (format != FORMAT) {
            throw new InputException(
                    "it has format " + format + ", and this Beadwork reads format " + FORMAT + "; update Beadwork");
        }
        Map<String, String> entries = new TreeMap<>();
        for (String key : toml.dottedKeySet()) {
            entries.put(key, asText(key, Objects.requireNonNull(toml.get(key))));
        }
        entries.remove("format");
        return entries;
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

    public ProfileSource source() {
        return source;
    }

    public String name() {
        return files.get(files.size() - 1).getOrDefault(NAME, source.id());
    }

    public String entry(String key) {
        return files.stream()
                .map(entries -> entries.get(key))
                .filter(Objects::nonNull)
                .reduce((general, specific) -> specific)
                .orElseThrow(() -> new InputException("it does not set " + key + "; set it, or extend a profile"));
    }

    public List<String> materials() {
        return files.stream()
                .flatMap(entries -> entries.keySet().stream())
                .map(MATERIAL_KEY::matcher)
                .filter(Matcher::matches)
                .map(key -> key.group(1))
                .distinct()
                .sorted()
                .toList();
    }

    /** The settings for a material. Within a file the material's win; a file wins over those that it extends. */
    public Map<String, String> settings(String material) {
        Map<String, String> settings = new TreeMap<>();
        for (Map<String, String> entries : files) {
            Controls.override(settings, entries);
            Map<String, String> forMaterial = new TreeMap<>();
            entries.forEach((key, value) -> {
                Matcher parts = MATERIAL_KEY.matcher(key);
                if (parts.matches() && parts.group(1).equals(material)) {
                    forMaterial.put(parts.group(2), value);
                }
            });
            // A file's own exceptions hold for each of its materials.
            Controls.override(settings, forMaterial);
            entries.forEach(settings::putIfAbsent);
        }
        settings.keySet().removeIf(MATERIAL_KEY.asMatchPredicate());
        settings.keySet().removeAll(Set.of(NAME, EXTENDS, START, END));
        return settings;
    }
}
