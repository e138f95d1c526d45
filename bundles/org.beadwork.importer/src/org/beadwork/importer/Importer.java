package org.beadwork.importer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.beadwork.fabrication.Profile;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.FileErrors;
import org.beadwork.io.FileNames;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.Settings;

/** Imports every printer in some files. A file or a printer that fails is reported, and the rest go on. */
public final class Importer {
    /** Hears what becomes of the files and the printers. */
    public interface Report {
        void written(Path file, Imported printer);

        void warn(String message);

        void fail(InputException failure);
    }

    /** A warning names up to this many of the printers that it is about. */
    private static final int NAMED_PRINTERS = 3;

    private final Catalog catalog;
    private final Path folder;
    private final Report report;
    private final Set<String> ids = new HashSet<>();

    /** The printers that each note is about, so that a vendor's hundred do not each say the same. */
    private final Map<String, List<String>> notes = new LinkedHashMap<>();

    private final Set<String> leftOut = new TreeSet<>();
    private boolean failed;

    private Importer(Catalog catalog, Path folder, Report report) {
        this.catalog = catalog;
        this.folder = folder;
        this.report = report;
    }

    /** Writes a profile for each printer into the folder. Returns whether all went well. */
    public static boolean run(Catalog catalog, List<Path> inputs, Path folder, Report report) {
        Importer importer = new Importer(catalog, folder, report);
        List<Preset> presets = new ArrayList<>();
        for (Path input : inputs) {
            importer.attempt(() -> PresetFiles.under(input)
                    .forEach(file -> importer.attempt(() -> presets.addAll(importer.read(file, file.equals(input))))));
        }
        Library library = new Library(presets, new OrcaFolders(report::warn));
        library.printers().forEach(printer -> importer.attempt(() -> importer.importPrinter(library, printer)));
        importer.sumUp(inputs);
        return !importer.failed;
    }

    /** A folder may hold other files beside its presets. */
    private List<Preset> read(Path file, boolean wasNamed) {
        List<Preset> presets = PresetFiles.read(file, report::warn);
        if (presets.isEmpty() && wasNamed && !FileNames.extension(file).equals("json")) {
            throw new InputException(
                    file + ": it holds no preset; give a file that PrusaSlicer, SuperSlicer or OrcaSlicer has saved");
        }
        return presets;
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            failed = true;
            report.fail(e);
        }
    }

    private void importPrinter(Library library, Preset given) {
        try {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            Preset printer = library.resolve(given, Preset.Kind.PRINTER);
            if (printer.first("printer_technology").equals("SLA")) {
                note("it is left out, as it is no filament printer", printer);
            } else if (printer.names("nozzle_diameter").size() > 1) {
                note(
                        "it is left out, as its nozzle_diameter has several numbers, and Beadwork drives one nozzle",
                        printer);
            } else {
                Imported imported = new PrinterImport(catalog, library, printer).run();
                write(imported);
                imported.notes().forEach(note -> note(note, printer));
                leftOut.addAll(imported.leftOut());
            }
        } catch (InputException e) {
            throw e.in(given.file() + ": '" + given.name() + "'");
        }
    }

    private void note(String note, Preset printer) {
        notes.computeIfAbsent(note, any -> new ArrayList<>()).add("'" + printer.name() + "'");
    }

    /** A profile that is there already is never replaced, as it may have been edited since. */
    private void write(Imported imported) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileErrors.writing(folder, e);
        }
        Set<String> taken = new HashSet<>(ids);
        catalog.printers().stream()
                // A loose file may be this printer, imported before.
                .filter(ProfileSource::isBundled)
                .forEach(printer -> taken.add(printer.id()));
        while (true) {
            String id = PrinterImport.free(PrinterImport.id(imported.name(), "."), taken);
            Path file = folder.resolve(id + ".toml");
            ProfileSource there = NewFile.create(file, imported.text()) ? null : Settings.readProfile(file);
            if (there == null || there.text().equals(imported.text())) {
                ids.add(id);
                report.written(file, imported);
                return;
            }
            if (!isAnotherPrinter(there, imported)) {
                ids.add(id);
                throw new InputException(
                        file + " is there already, and differs; remove it, or import into another folder");
            }
            taken.add(id);
        }
    }

    /** Two names can give one id, as when they differ only in their punctuation. */
    private static boolean isAnotherPrinter(ProfileSource there, Imported imported) {
        try {
            return !Profile.nameOf(there).equals(Text.oneLine(imported.name()));
        } catch (InputException e) {
            // It may be this printer, with an edit that is not finished.
            return false;
        }
    }

    private void sumUp(List<Path> inputs) {
        notes.forEach((note, printers) -> report.warn((printers.size() <= NAMED_PRINTERS
                        ? String.join(", ", printers)
                        : printers.get(0) + " and " + (printers.size() - 1) + " more")
                + ": " + note));
        if (!leftOut.isEmpty()) {
            report.warn("these settings were not carried over, as Beadwork has none like them or uses its own: "
                    + String.join(", ", leftOut));
        }
        if (ids.isEmpty() && !failed) {
            failed = true;
            report.fail(
                    new InputException(
                            inputs.get(0) + (inputs.size() > 1 ? " and the others" : "")
                                    + ": there is no filament printer with one nozzle in it; give a printer's preset, or an exported configuration"));
        }
    }
}
