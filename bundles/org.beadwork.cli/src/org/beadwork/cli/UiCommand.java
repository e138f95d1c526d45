package org.beadwork.cli;

import java.nio.file.Path;
import org.beadwork.geometry.InputException;
import org.beadwork.job.settings.Catalog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Only the help: the start script opens the window itself, as that needs other bundles and JVM options. */
@Command(name = "ui", description = "Opens the workstation window.")
final class UiCommand extends Task {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A model, an outline or a job to open.")
    @Nullable
    Path file;

    @Override
    int run(Catalog catalog, Terminal terminal) {
        throw new InputException("the window is opened by the start script; run 'beadwork ui'");
    }
}
