package org.beadwork.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.geometry.InputException;
import org.beadwork.io.FileErrors;
import org.beadwork.io.ModelReader;
import org.beadwork.job.Catalog;
import org.beadwork.job.InOrder;
import org.beadwork.job.Job;
import org.beadwork.job.LayerFailure;
import org.beadwork.job.Part;
import org.beadwork.job.Progress;
import org.beadwork.job.Recipe;
import org.beadwork.job.Settings;
import picocli.CommandLine.ExitCode;

/** Works through files and folders of them. A bad input is reported, and the rest go on. */
final class Inputs {
    /** One file, opened. */
    record Opened(Path file, Part part, Recipe recipe) {}

    /** The work on one input. It may run beside others; what it returns is run in order. */
    interface Work {
        Runnable on(Opened input, int threads, Progress progress);
    }

    private record Outcome(Path file, Warnings warnings, Runnable finish) {}

    private final Catalog catalog;
    private final SettingOptions options;
    private final List<Path> files = new ArrayList<>();
    private int exitCode = ExitCode.OK;

    Inputs(List<Path> given, Catalog catalog, SettingOptions options) {
        this.catalog = catalog;
        this.options = options;
        for (Path path : given) {
            files.addAll(Files.isDirectory(path) ? list(path) : List.of(path));
        }
    }

    private List<Path> list(Path folder) {
        List<String> types = catalog.ids(ModelReader.class);
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> models = entries.filter(file -> types.contains(Part.extension(file)))
                    .filter(file -> !Files.isDirectory(file) && !file.toFile().isHidden())
                    .sorted()
                    .toList();
            if (models.isEmpty()) {
                throw new InputException(folder + ": it holds no file that ends in ." + String.join(", .", types));
            }
            return models;
        } catch (IOException e) {
            throw FileErrors.reading(folder, e);
        }
    }

    List<Path> files() {
        return files;
    }

    /** Refuses an output that would replace an input, under whatever name. */
    void requireOther(Collection<Path> outputs) {
        Set<Object> inputs =
                files.stream().map(Inputs::identity).flatMap(Optional::stream).collect(Collectors.toSet());
        for (Path output : outputs) {
            if (identity(output).filter(inputs::contains).isPresent()) {
                throw new InputException(output + ": it is also an input; write to another file");
            }
        }
    }

    /** What all the names of one file have in common, if it exists. */
    private static Optional<Object> identity(Path file) {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            return Optional.of(key != null ? key : file.toRealPath());
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** One input spreads its layers over the threads; several are spread themselves. Returns the exit code. */
    int forEach(Terminal terminal, Work work) {
        boolean several = files.size() > 1;
        int threads = options.threads();
        AtomicInteger done = new AtomicInteger();
        InOrder.run(
                files.size(),
                several ? threads : 1,
                i -> attempt(files.get(i), several ? 1 : threads, several ? (a, b) -> {} : terminal::progress, work),
                outcome -> {
                    finish(outcome, terminal);
                    terminal.progress(done.incrementAndGet(), files.size());
                });
        terminal.clearBar();
        return exitCode;
    }

    private Outcome attempt(Path file, int threads, BiConsumer<Integer, Integer> bar, Work work) {
        Warnings warnings = new Warnings(bar);
        try {
            return new Outcome(file, warnings, work.on(open(file, warnings), threads, warnings));
        } catch (InputException | LayerFailure e) {
            return new Outcome(file, warnings, () -> {
                throw e;
            });
        }
    }

    private Opened open(Path file, Warnings warnings) {
        if (!Job.isJobFile(file)) {
            return new Opened(file, Part.read(catalog, file), new Recipe(options.over(Settings.DEFAULT)));
        }
        Job job = Job.load(file);
        Recipe saved = job.recipe().usableWith(catalog, warnings::warn);
        Recipe recipe = saved.changedTo(options.over(saved.settings()), saved.overrides());
        if (recipe.editCount() < saved.editCount()) {
            throw new InputException(file + ": these options would discard its edits; leave them out, or change the"
                    + " settings in the window");
        }
        return new Opened(file, job.model().read(catalog), recipe);
    }

    private void finish(Outcome outcome, Terminal terminal) {
        outcome.warnings.print(outcome.file.getFileName(), terminal);
        try {
            outcome.finish.run();
        } catch (InputException | LayerFailure e) {
            int code = terminal.fail(e);
            exitCode = exitCode == ExitCode.SOFTWARE ? exitCode : code;
        }
    }
}
