package org.beadwork.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beadwork.fabrication.TomlFile;
import org.beadwork.geometry.InputException;
import org.beadwork.io.FileErrors;
import org.beadwork.io.FileNames;
import org.beadwork.io.OutputFile;
import org.beadwork.io.SettingsText;

/** The hosts that a user keeps under names, as TOML files in one folder. A file with a key is for its owner alone. */
public record SavedHosts(Path folder) {
    private static final int FORMAT = 1;
    private static final long MOST_BYTES = 10_000;
    private static final String SUFFIX = ".toml";
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");
    private static final Pattern LINE = Pattern.compile("line \\d+");
    private static final Set<String> KEYS = Set.of("url", "host", "key");

    public List<String> names() {
        String[] files = folder.toFile().list((parent, name) -> name.endsWith(SUFFIX));
        return files == null
                ? List.of()
                : Stream.of(files).map(FileNames::stem).sorted().toList();
    }

    /**
     * The host with a name, or at an address.
     *
     * @param kind if it is not empty, it takes the place of the saved one
     * @param key is used if none is saved
     */
    public Destination find(String nameOrAddress, String kind, String key) {
        if (Destination.isAddress(nameOrAddress)) {
            return Destination.of(nameOrAddress, kind, key);
        }
        if (!names().contains(nameOrAddress)) {
            throw new InputException("there is no host saved under that name; give an address that starts with http://"
                    + (names().isEmpty() ? "" : ", or one of " + String.join(", ", names())));
        }
        Path file = folder.resolve(nameOrAddress + SUFFIX);
        try {
            Map<String, String> entries = read(file);
            return Destination.of(
                            entries.getOrDefault("url", ""),
                            kind.isEmpty() ? entries.getOrDefault("host", "") : kind,
                            entries.getOrDefault("key", ""))
                    .orKey(key);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    private static Map<String, String> read(Path file) throws IOException {
        String text = SettingsText.read(file, MOST_BYTES).text();
        Map<String, String> entries;
        try {
            entries = TomlFile.read(text, FORMAT).entries();
        } catch (InputException e) {
            // The parser's own words may quote the key.
            Matcher line = LINE.matcher(String.valueOf(e.getMessage()));
            throw new InputException("it is not valid TOML of format " + FORMAT
                    + (line.find() ? ", at " + line.group() : "") + "; mend it, or save the host again");
        }
        if (!KEYS.containsAll(entries.keySet())) {
            throw new InputException("it has an entry other than url, host and key; remove that");
        }
        boolean isPosix = Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
        if (entries.containsKey("key")
                && isPosix
                && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                        .endsWith("------")) {
            throw new InputException("it holds a key, and other users may read it; run chmod 600 on it");
        }
        return entries;
    }

    /** Returns the file. */
    public Path save(String name, Destination host) {
        if (!NAME.matcher(name).matches()) {
            throw new InputException("that is no name for a host; use letters, digits and hyphens");
        }
        Map<String, String> entries =
                new TreeMap<>(Map.of("url", host.toString(), "host", host.kind(), "key", host.key()));
        entries.values().removeIf(String::isEmpty);
        Path file = folder.resolve(name + SUFFIX);
        OutputFile.requireWritable(file);
        try {
            // A temporary file is its owner's alone from the start.
            Path hidden = Files.createTempFile(Files.createDirectories(folder), ".", ".part");
            try {
                Files.move(
                        Files.writeString(hidden, TomlFile.text(entries, FORMAT)),
                        file,
                        StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(hidden);
            }
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
        return file;
    }
}
