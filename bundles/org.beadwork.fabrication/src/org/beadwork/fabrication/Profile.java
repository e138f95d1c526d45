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
                Map<String, String> entries =
                        PARSED.computeIfAbsent(next.text(), text -> TomlFile.entries(text, FORMAT));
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
