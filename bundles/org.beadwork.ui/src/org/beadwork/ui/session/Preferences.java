package org.beadwork.ui.session;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.geometry.InputException;
import org.beadwork.io.OutputFile;
import org.beadwork.io.TextInput;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.Settings;

/** What the window remembers between runs: recent files, the theme, the last printer. */
public final class Preferences {
    private static final int RECENT_KEPT = 8;

    private final Path file;
    private final Consumer<String> problems;
    private final Properties values = new Properties();

    public Preferences(Path file, Consumer<String> problems) {
        this.file = file;
        this.problems = problems;
        if (Files.exists(file)) {
            try (Reader in = TextInput.open(file)) {
                values.load(in);
            } catch (IOException | IllegalArgumentException e) {
                problems.accept(file + " cannot be read, so the preferences start afresh");
            }
        }
        values.setProperty("version", "1");
    }

    public List<Path> recent() {
        return IntStream.range(0, RECENT_KEPT)
                .mapToObj(i -> values.getProperty("recent." + i))
                .filter(Objects::nonNull)
                .map(Path::of)
                .toList();
    }

    void addRecent(Path opened) {
        List<Path> recent = Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), recent().stream())
                .distinct()
                .limit(RECENT_KEPT)
                .toList();
        IntStream.range(0, recent.size())
                .forEach(i -> values.setProperty("recent." + i, recent.get(i).toString()));
        store();
    }

    public boolean isDark(boolean otherwise) {
        return values.getProperty("theme", otherwise ? "dark" : "light").equals("dark");
    }

    public void setDark(boolean dark) {
        values.setProperty("theme", dark ? "dark" : "light");
        store();
    }

    /** The last printer that was saved or exported for, as a setting, if it is still installed. */
    Map<String, String> machine(Catalog catalog) {
        String printer = values.getProperty(Settings.PRINTER, "");
        return catalog.printerIds().contains(printer) ? Map.of(Settings.PRINTER, printer) : Map.of();
    }

    void rememberMachine(Settings settings) {
        values.setProperty(Settings.PRINTER, settings.values().getOrDefault(Settings.PRINTER, ""));
        store();
    }

    private void store() {
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            OutputFile.writeText(file, out -> values.store(out, null));
        } catch (IOException | InputException e) {
            problems.accept("The preferences could not be saved: " + e.getMessage());
        }
    }
}
