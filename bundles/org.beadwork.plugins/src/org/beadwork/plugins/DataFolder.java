package org.beadwork.plugins;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.beadwork.host.SavedHosts;
import org.beadwork.job.settings.NamedSettings;
import org.beadwork.job.settings.OwnProfiles;

/** Where Beadwork keeps what belongs to this user. */
public final class DataFolder {
    private DataFolder() {}

    /** BEADWORK_PLUGINS, or beadwork/plugins in the user's data folder. */
    public static Path plugins() {
        String given = System.getenv("BEADWORK_PLUGINS");
        return given != null && !given.isEmpty() ? Path.of(given) : path().resolve("plugins");
    }

    public static Path path() {
        return Stream.of("XDG_DATA_HOME", "APPDATA")
                .map(System::getenv)
                .filter(value -> value != null && !value.isEmpty())
                .map(Path::of)
                .findFirst()
                .orElse(Path.of(
                        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")),
                        ".local",
                        "share"))
                .resolve("beadwork");
    }

    /** The user's own profiles, each of which is a printer by its file's name. */
    public static Path printers() {
        return path().resolve("printers");
    }

    public static OwnProfiles ownProfiles() {
        return new OwnProfiles(printers(), path().resolve("materials"));
    }

    public static SavedHosts savedHosts() {
        return new SavedHosts(path().resolve("hosts"));
    }

    /** Where the user's named settings are kept. */
    public static NamedSettings namedSettings() {
        return new NamedSettings(path().resolve("settings"));
    }
}
