package org.beadwork.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beadwork.job.settings.Catalog;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** What a front end asks for the installed schemes, printers and formats. */
public final class PluginHost implements AutoCloseable {
    private final BundleContext context;
    private final Path path;
    private final PluginFolder folder;
    private @Nullable Catalog catalog;
    private List<Map<Path, Stamp>> profiles = List.of();

    public PluginHost(BundleContext context, Path path) {
        this.context = context;
        this.path = path;
        folder = new PluginFolder(context, path);
    }

    public Path folder() {
        return path;
    }

    /** Looks at the folders again. Gives the same catalog as before if nothing in them has changed. */
    public synchronized Catalog catalog() {
        List<Map<Path, Stamp>> now = List.of(
                Stamp.ofFiles(DataFolder.printers(), ".toml"),
                Stamp.ofFiles(DataFolder.ownProfiles().materials(), ".toml"));
        if (folder.scan() || catalog == null || !now.equals(profiles)) {
            profiles = now;
            catalog = Inventory.take(
                    context, folder.problems(), now.get(0).keySet(), now.get(1).keySet());
        }
        return catalog;
    }

    @Override
    public synchronized void close() {
        folder.removeAll();
    }
}
