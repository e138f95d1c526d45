package org.beadwork.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.beadwork.geometry.InputException;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.SettingTable;
import org.beadwork.plugins.DataFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A subcommand. Each starts from what is installed, and reports the plug-ins that failed. */
abstract class Task {
    @Option(names = "--plugins", paramLabel = "FOLDER", order = 99, description = "Folder of plug-in jars.")
    private @Nullable Path plugins;

    /** Returns the exit code. */
    abstract int run(Catalog catalog, Terminal terminal);

    final int run(Function<Path, Catalog> catalogs, Terminal terminal) {
        if (plugins != null && !Files.isDirectory(plugins)) {
            throw new InputException(plugins + ": there is no such folder; give --plugins the folder of the jars");
        }
        Catalog catalog = catalogs.apply(plugins != null ? plugins : DataFolder.plugins());
        catalog.problems().forEach(problem -> terminal.warn("plug-in " + problem));
        new SettingTable(catalog).collisions().forEach(collision -> terminal.warn("plug-in " + collision));
        return run(catalog, terminal);
    }
}
