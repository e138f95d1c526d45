package org.beadwork.importer;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beadwork.geometry.InputException;
import org.beadwork.io.FileNames;

/**
 * Finds presets in OrcaSlicer's data folder. There each vendor has a folder under "system", and each user one under
 * "user". Those hold a folder for each kind of preset, which may have folders of its own.
 */
final class OrcaFolders {
    /** The folder, beside the vendors' own, of the filaments that all vendors may inherit from. */
    static final String SHARED_FILAMENTS = "OrcaFilamentLibrary";

    /** How many folders above a preset are looked at. */
    private static final int MOST_LEVELS = 6;

    private final Map<Path, List<Path>> listed = new HashMap<>();
    private final Map<Path, List<Preset>> read = new HashMap<>();
    private final Consumer<String> warnings;

    OrcaFolders(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** The folder of the vendor that a preset belongs to. A user's preset has none. */
    static Optional<Path> vendorOf(Preset preset) {
        return ownerOf(preset.file())
                .filter(owner -> preset.first("from").equalsIgnoreCase("system")
                        || FileNames.name(owner.resolve("..").normalize()).equals("system")
                        || new File(owner + ".json").isFile());
    }

    /** The vendor's or user's folder, which holds the folder for the file's kind of preset. */
    private static Optional<Path> ownerOf(Path file) {
        return above(file).stream()
                .limit(MOST_LEVELS / 2)
                .filter(OrcaFolders::isForKind)
                .findFirst()
                .map(Path::getParent);
    }

    private static boolean isForKind(Path folder) {
        return Stream.of(Preset.Kind.values()).anyMatch(kind -> folder.endsWith(kind.orcaType()));
    }

    /** The nearest comes first. */
    private static List<Path> above(Path file) {
        List<Path> folders = new ArrayList<>();
        Path folder = file.toAbsolutePath().normalize().getParent();
        for (; folder != null && folders.size() < MOST_LEVELS; folder = folder.getParent()) {
            folders.add(folder);
        }
        return folders;
    }

    /** The presets of a name that lie beside a file, in its owner's folders, or in any vendor's. */
    List<Preset> find(Path from, Preset.Kind kind, String name) {
        List<Path> files = folders(from, kind).stream()
                .flatMap(folder -> listed.computeIfAbsent(folder, OrcaFolders::list).stream())
                .distinct()
                .toList();
        // The name is compared with what the folders list, and is never made into a path.
        List<Preset> byFileName = files.stream()
                .filter(file -> FileNames.name(file).equals(name + ".json"))
                .flatMap(file -> read(file).stream())
                .toList();
        // A file need not be named as its preset is, as when the name has a slash.
        return !byFileName.isEmpty()
                ? byFileName
                : files.stream()
                        .filter(file -> ownerOf(file).isPresent())
                        .flatMap(file -> readIfSound(file).stream())
                        .filter(preset -> preset.name().equals(name))
                        .toList();
    }

    private List<Preset> read(Path file) {
        return read.computeIfAbsent(file, any -> PresetFiles.read(file, warnings));
    }

    private List<Preset> readIfSound(Path file) {
        try {
            return read(file);
        } catch (InputException e) {
            // Nobody asked for this file. If it held the preset that is wanted, that one is reported as missing.
            return List.of();
        }
    }

    private static Set<Path> folders(Path from, Preset.Kind kind) {
        List<Path> above = above(from);
        Set<Path> folders = new LinkedHashSet<>(above.stream().limit(1).toList());
        above.stream().limit(2).forEach(folder -> folders.add(folder.resolve(kind.orcaType())));
        ownerOf(from).ifPresent(owner -> {
            folders.add(owner.resolve(kind.orcaType()));
            folders.add(owner.resolveSibling(SHARED_FILAMENTS).resolve(kind.orcaType()));
        });
        above.forEach(folder ->
                children(folder.resolve("system")).forEach(vendor -> folders.add(vendor.resolve(kind.orcaType()))));
        return folders;
    }

    /** Any other folder may be as large as a user's home, so only one for a kind of preset is searched in depth. */
    private static List<Path> list(Path folder) {
        return isForKind(folder) && folder.toFile().isDirectory() ? PresetFiles.under(folder) : children(folder);
    }

    private static List<Path> children(Path folder) {
        File[] files = folder.toFile().listFiles();
        return files == null
                ? List.of()
                : Stream.of(files).sorted().map(File::toPath).toList();
    }
}
