package org.beadwork.cli;

import java.nio.file.Path;
import java.time.Duration;
import org.beadwork.geometry.InputException;
import org.beadwork.host.Destination;
import org.beadwork.host.PrintHost;
import org.beadwork.host.SavedHosts;
import org.beadwork.host.Sender;
import org.beadwork.host.Upload;
import org.beadwork.io.FileNames;
import org.beadwork.job.settings.Catalog;
import org.beadwork.plugins.DataFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "send",
        description = "Uploads G-code to Moonraker, OctoPrint or PrusaLink. The key comes from the saved host, or from "
                + Destination.KEY_VARIABLE + ".",
        footer = {
            "%nExamples:",
            "  beadwork send --to http://voron.local --save voron",
            "  beadwork send part.gcode --to voron --start"
        })
final class SendCommand extends Task {
    private static final int LONGEST_PATIENCE_SECONDS = 3600;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The G-code.")
    private @Nullable Path file;

    @Option(names = "--to", required = true, paramLabel = "NAME|URL", description = "A saved host, or its address.")
    private String to = "";

    @Option(names = "--start", description = "Also starts the print.")
    private boolean start;

    @Option(
            names = "--host",
            paramLabel = "KIND",
            description = "moonraker, octoprint or prusalink; by default the host is asked.")
    private String kind = "";

    @Option(
            names = "--save",
            paramLabel = "NAME",
            description = "Keeps the host and its key under a name, in a file that only you can read.")
    private @Nullable String name;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long to wait when nothing moves (default " + Sender.USUAL_PATIENCE_SECONDS + ").")
    private int timeout = Sender.USUAL_PATIENCE_SECONDS;

    @Override
    int run(Catalog catalog, Terminal terminal) {
        if (file == null && (name == null || start)) {
            throw new InputException("there is no file to send; see 'beadwork send --help'");
        }
        if (timeout < 1 || timeout > LONGEST_PATIENCE_SECONDS) {
            throw new InputException("--timeout is " + timeout + ", but must be from 1 to " + LONGEST_PATIENCE_SECONDS);
        }
        SavedHosts hosts = DataFolder.savedHosts();
        Destination destination = hosts.find(to, kind, Destination.keyOfEnvironment());
        if (name != null) {
            terminal.result(hosts.save(name, destination) + ": " + destination);
        }
        if (file != null) {
            Upload upload = Upload.of(file, FileNames.name(file));
            terminal.result(new Sender(catalog.all(PrintHost.class), Duration.ofSeconds(timeout))
                    .send(upload, destination, start, bytes -> terminal.progress(upload.percent(bytes), Upload.WHOLE)));
        }
        return ExitCode.OK;
    }
}
