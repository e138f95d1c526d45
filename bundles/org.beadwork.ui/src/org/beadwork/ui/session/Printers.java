package org.beadwork.ui.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.Text;
import org.beadwork.host.Destination;
import org.beadwork.host.PrintHost;
import org.beadwork.host.Sender;
import org.beadwork.host.Upload;
import org.beadwork.importer.Imported;
import org.beadwork.importer.Importer;
import org.beadwork.io.FileErrors;
import org.beadwork.io.FileNames;
import org.beadwork.job.plate.Export;
import org.beadwork.job.plate.Slicer;
import org.beadwork.job.settings.Catalog;
import org.beadwork.plugins.DataFolder;

/** Imports other slicers' printers, and sends the open job to a host, in the background. */
public final class Printers {
    private final Session session;
    private final Background background;

    public Printers(Session session, Background background) {
        this.session = session;
        this.background = background;
    }

    /** The profiles are installed. The report has a line for each printer, and for all that was not carried over. */
    public void importFrom(List<Path> inputs, Consumer<String> report) {
        Catalog catalog = session.catalog();
        background.compute(
                "Importing printers",
                () -> {
                    List<String> lines = new ArrayList<>();
                    Importer.run(catalog, inputs, DataFolder.printers(), new Importer.Report() {
                        @Override
                        public void written(Path file, Imported printer) {
                            lines.add(printer.name() + " is now among the printers, with "
                                    + Text.count(printer.filaments(), "filament") + ".");
                        }

                        @Override
                        public void warn(String message) {
                            lines.add("Note: " + message + ".");
                        }

                        @Override
                        public void fail(InputException failure) {
                            lines.add("Not imported: " + failure.getMessage() + ".");
                        }
                    });
                    return String.join("\n", lines);
                },
                report);
    }

    /** Slices into a temporary file, and uploads that. */
    public void send(Destination to, boolean start) {
        Function<Consumer<Warning>, Slicer> pipeline = session.slicing().pipeline();
        Sender sender =
                new Sender(session.catalog().all(PrintHost.class), Duration.ofSeconds(Sender.USUAL_PATIENCE_SECONDS));
        String name = FileNames.stem(session.job().orElseThrow().name()) + ".gcode";
        background.withProgress(
                "Sending " + name,
                progress -> {
                    try {
                        Path gcode = Files.createTempFile("beadwork", ".gcode");
                        try {
                            Export.gcode(
                                    pipeline.apply(progress::warn),
                                    gcode,
                                    Runtime.getRuntime().availableProcessors(),
                                    progress);
                            Upload upload = Upload.of(gcode, name);
                            return sender.send(
                                    upload, to, start, bytes -> progress.advance(upload.percent(bytes), Upload.WHOLE));

                        } finally {
                            Files.deleteIfExists(gcode);
                        }
                    } catch (IOException e) {
                        throw FileErrors.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
                    }
                },
                session::note);
    }
}
