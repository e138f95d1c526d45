package org.beadwork.job.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beadwork.fabrication.TomlFile;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.FileErrors;
import org.beadwork.io.FileNames;
import org.beadwork.io.OutputFile;
import org.beadwork.io.SettingsText;
import org.beadwork.settings.Scope;
import org.beadwork.toolpath.settings.SettingValues;

/** The sets of settings that a user keeps under names, as TOML files in one folder. */
public record NamedSettings(Path folder) {
    private static final int FORMAT = 1;
    private static final String SUFFIX = ".toml";
    private static final long MOST_BYTES = 1_000_000;

    /** A name that is a file's on any system, and leads to no other folder. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._+%-]{0,99}");

    public List<String> names() {
        String[] files = folder.toFile().list((parent, name) -> name.endsWith(SUFFIX));
        return files == null
                ? List.of()
                : Stream.of(files).map(FileNames::stem).sorted().toList();
    }

    /** What ends in .toml is a file anywhere; anything else is a name. */
    private Path file(String name) {
        if (name.toLowerCase(Locale.ROOT).endsWith(SUFFIX)) {
            return Path.of(name);
        }
        if (!NAME.matcher(name).matches()) {
            throw new InputException(
                    Text.quote(name) + " is no name for settings; use letters, digits, spaces and hyphens");
        }
        return folder.resolve(SettingValues.word(name, names()) + SUFFIX);
    }

    public Map<String, String> load(String name, SettingTable table) {
        Path file = file(name);
        if (!Files.exists(file) && file.startsWith(folder)) {
            throw new InputException("there are no settings named " + Text.quote(name) + "; "
                    + (names().isEmpty()
                            ? "save some with 'beadwork settings --save NAME'"
                            : "use one of " + String.join(", ", names())));
        }
        try {
            return table.read(
                    TomlFile.read(SettingsText.read(file, MOST_BYTES).text(), FORMAT)
                            .entries(),
                    Scope.PLATE);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    /** Returns the file. */
    public Path save(String name, Map<String, String> values) {
        Path file = file(name);
        try {
            if (file.startsWith(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw FileErrors.writing(folder, e);
        }
        OutputFile.writeText(file, out -> out.write(TomlFile.text(values, FORMAT)));
        return file;
    }
}
