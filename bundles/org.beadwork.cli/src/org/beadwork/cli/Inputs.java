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
import org.beadwork.io.FileNames;
import org.beadwork.job.InOrder;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.Readers;
import org.beadwork.job.part.LayerFailure;
import org.beadwork.job.settings.Catalog;
import org.beadwork.toolpath.scheme.SchemeException;
import picocli.CommandLine.ExitCode;

/** Works through files and folders of them. A bad input is reported, and the rest go on. */
final class Inputs {
    /** One file, opened. */
    record Opened(Path file, Job job) {}

    /** The work on one input. It may run beside others; what it returns is run in order. */
    interface Work {
        Runnable on(Opened input, int threads, Warnings progress);
    }

    private record Outcome(String name, Warnings warnings, Runnable finish) {}

    private final Catalog catalog;
    private final JobOpener opener;
    private final List<Path> files = new ArrayList<>();
    private int exitCode = ExitCode.OK;

    Inputs(List<Path> given, JobOpener opener) {
        catalog = opener.catalog();
        this.opener = opener;
        for (Path path : given) {
            files.addAll(Files.isDirectory(path) ? list(path) : List.of(path));
        }
    }

    private List<Path> list(Path folder) {
        List<String> types = Readers.types(catalog);
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> models = entries.filter(file -> types.contains(FileNames.extension(file)))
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
        Set<Object> inputs = Stream.concat(files.stream(), opener.plate().files().stream())
                .map(Inputs::identity)
                .flatMap(Optional::stream)
                .collect(Collectors.toSet());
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
        int threads = opener.settings().threads();
        AtomicInteger done = new AtomicInteger();
        InOrder.run(
                files.size(),
                several ? threads : 1,
                i -> attempt(
                        List.of(files.get(i)),
                        several ? 1 : threads,
                        several ? (a, b) -> {} : terminal::progress,
                        work),
                outcome -> {
                    finish(outcome, terminal);
                    terminal.progress(done.incrementAndGet(), files.size());
                });
        terminal.clearBar();
        return exitCode;
    }

    /** Works on all the inputs as one job. Returns the exit code. */
    int together(Terminal terminal, Work work) {
        Outcome outcome = attempt(files, opener.settings().threads(), terminal::progress, work);
        terminal.clearBar();
        finish(outcome, terminal);
        return exitCode;
    }

    private Outcome attempt(List<Path> some, int threads, BiConsumer<Integer, Integer> bar, Work work) {
        String name = some.size() == 1 ? FileNames.name(some.get(0)) : "the plate";
        Warnings warnings = new Warnings(bar);
        try {
            return new Outcome(
                    name,
                    warnings,
                    work.on(new Opened(some.get(0), opener.open(some, warnings::warn)), threads, warnings));
        } catch (InputException | LayerFailure e) {
            return new Outcome(name, warnings, () -> {
                throw e;
            });
        } catch (SchemeException e) {
            return new Outcome(name, warnings, () -> {
                throw new InputException(name + ": " + e.getMessage(), e);
            });
        }
    }

    private void finish(Outcome outcome, Terminal terminal) {
        outcome.warnings.print(outcome.name, terminal);
        try {
            outcome.finish.run();
        } catch (InputException | LayerFailure e) {
            int code = terminal.fail(e);
            exitCode = exitCode == ExitCode.SOFTWARE ? exitCode : code;
        }
    }
}
