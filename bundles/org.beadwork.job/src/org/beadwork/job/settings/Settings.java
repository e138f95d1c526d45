package org.beadwork.job.settings;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.geometry.InputException;
import org.beadwork.io.FileErrors;
import org.beadwork.io.FileNames;
import org.beadwork.io.SettingsText;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose, as text by key. Whatever is not here comes from the preset, the printer or the default.
 *
 * @param profile the user's own printer profile, which takes the place of an installed one
 */
public record Settings(Map<String, String> values, @Nullable ProfileSource profile) {
    public static final Settings DEFAULT = new Settings(Map.of(), null);

    public static final String SCHEME = "scheme";
    public static final String PRESET = "preset";
    public static final String PRINTER = "printer";
    public static final String MATERIAL = "material";

    public static final String DEFAULT_PRINTER = "generic-marlin";
    public static final String DEFAULT_SCHEME = "inward";

    public static final long PROFILE_BYTES = 1_000_000;

    public Settings {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public Settings with(String key, String value) {
        return with(Map.of(key, value));
    }

    /** Choosing an installed printer sets the user's own profile aside. */
    public Settings with(Map<String, String> changes) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.putAll(changes);
        return new Settings(changed, changes.containsKey(PRINTER) ? null : profile);
    }

    public Settings without(String key) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.remove(key);
        return new Settings(changed, profile);
    }

    /** The same as {@link #with}, but the printer may also be named by its profile's file. */
    public Settings withGiven(Map<String, String> changes) {
        String printer = changes.getOrDefault(PRINTER, "");
        boolean isFile = printer.toLowerCase(Locale.ROOT).endsWith(".toml") || printer.contains(File.separator);
        return isFile ? with(changes).withProfile(Path.of(printer)) : with(changes);
    }

    public Settings withProfile(Path file) {
        return new Settings(without(PRINTER).values, readProfile(file));
    }

    public static ProfileSource readProfile(Path file) {
        try {
            String name = FileNames.name(file);
            SettingsText read = SettingsText.read(file, PROFILE_BYTES);
            return new ProfileSource(name, name, read.text(), read.isGuessed());
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }
}
