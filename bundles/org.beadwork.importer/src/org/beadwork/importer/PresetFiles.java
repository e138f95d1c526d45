package org.beadwork.importer;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.io.Archive;
import org.beadwork.io.FileErrors;
import org.beadwork.io.FileNames;
import org.beadwork.io.SettingsText;

/** Reads presets from files, folders of them and OrcaSlicer's exported archives. */
final class PresetFiles {
    private static final long MOST_BYTES = 20_000_000;
    private static final int MOST_FILES = 20_000;
    private static final int DEEPEST_FOLDER = 6;
    private static final Set<String> ARCHIVES = Set.of("orca_printer", "orca_filament", "zip");

    private PresetFiles() {}

    /** The file itself, or the INI and JSON files under a folder. */
    static List<Path> under(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> all = Files.walk(path, DEEPEST_FOLDER)) {
            List<Path> files = all.filter(file ->
                            Set.of("ini", "json").contains(FileNames.extension(file)) && Files.isRegularFile(file))
                    .limit(MOST_FILES + 1L)
                    .sorted()
                    .toList();
            Limits.require(files.size(), MOST_FILES, "files in " + path, "give a smaller folder");
            return files;
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.reading(path, Objects.requireNonNull(e.getCause()));
        }
    }

    /** The warnings are about the file, and name it. */
    static List<Preset> read(Path file, Consumer<String> warnings) {
        try {
            return ARCHIVES.contains(FileNames.extension(file))
                    ? readArchive(file, warnings)
                    : parse(text(SettingsText.read(file, MOST_BYTES), file, warnings), file);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    private static String text(SettingsText decoded, Path file, Consumer<String> warnings) {
        if (decoded.isGuessed()) {
            warnings.accept(file + ": " + SettingsText.GUESS_WARNING);
        }
        return decoded.text();
    }

    /** Text that was copied from a web page has no-break spaces, and macOS keeps accents apart from their letters. */
    private static List<Preset> parse(String raw, Path file) {
        String text = Normalizer.normalize(raw.replace('\u00A0', ' '), Normalizer.Form.NFC);
        return text.stripLeading().startsWith("{") || FileNames.extension(file).equals("json")
                ? JsonPresets.read(text, file)
                : IniPresets.read(text, file);
    }

    private static List<Preset> readArchive(Path file, Consumer<String> warnings) throws IOException {
        List<Preset> presets = new ArrayList<>();
        try (Archive archive = new Archive(file)) {
            long characters = 0;
            for (String name : archive.names()) {
                if (FileNames.extension(name).equals("json")) {
                    try (InputStream entry = archive.open(name)) {
                        String text = text(SettingsText.of(entry.readNBytes((int) MOST_BYTES + 1)), file, warnings);
                        characters += text.length();
                        Limits.require(characters, MOST_BYTES, "unpacked bytes", "export fewer presets");
                        presets.addAll(JsonPresets.read(text, file));
                    }
                }
            }
        }
        return presets;
    }
}
