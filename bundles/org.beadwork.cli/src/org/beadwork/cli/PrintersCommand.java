package org.beadwork.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.Profile;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.fabrication.spi.Dialect;
import org.beadwork.fabrication.spi.FlowModelProvider;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.host.PrintHost;
import org.beadwork.importer.Imported;
import org.beadwork.importer.Importer;
import org.beadwork.io.FileNames;
import org.beadwork.job.settings.Advice;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.MaterialCheck;
import org.beadwork.job.settings.PrinterCheck;
import org.beadwork.plugins.DataFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

@Command(
        name = "printers",
        description = "Lists the printers, materials, dialects and flow models; or imports other slicers' printers.",
        footer = {
            "%nExamples:",
            "  beadwork printers --show prusa-mk4 > mine.toml",
            "  beadwork printers --import config.ini",
            "  beadwork printers --import Creality.ini -o profiles"
        })
final class PrintersCommand extends Task {
    @Option(names = "--show", paramLabel = "ID", description = "Prints a printer's profile.")
    private @Nullable String show;

    @Option(
            names = "--import",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Presets of PrusaSlicer, SuperSlicer or OrcaSlicer, or folders of them, to make profiles of.")
    private List<Path> imports = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Where imported profiles go; by default they are installed.")
    private @Nullable Path output;

    @Override
    int run(Catalog catalog, Terminal terminal) {
        if (imports.isEmpty() ? output != null : show != null) {
            throw new InputException("-o goes with --import, and --show does not; see 'beadwork printers --help'");
        }
        if (!imports.isEmpty()) {
            return importAll(catalog, terminal);
        }
        if (show != null) {
            terminal.out().print(catalog.printer(show).text());
            return ExitCode.OK;
        }
        terminal.result("Printers, for --printer (the built-in profiles have not been tried on a printer):");
        Map<String, InputException> faulty = MaterialCheck.faults(catalog);
        catalog.printerIds().forEach(id -> listPrinter(catalog, id, faulty.keySet(), terminal));
        terminal.result("");
        terminal.result("Materials for any printer that can heat them, for --material: "
                + catalog.materials().stream()
                        .map(ProfileSource::id)
                        .filter(id -> !faulty.containsKey(id))
                        .sorted()
                        .collect(Collectors.joining(", ")));
        faulty.forEach((id, fault) -> terminal.warn("the material '" + id + "' cannot be used: " + fault.getMessage()));
        Advice.onEncodings(catalog.printers()).forEach(terminal::warn);
        Advice.onEncodings(catalog.materials()).forEach(terminal::warn);
        terminal.result("");
        terminal.result("Dialects:");
        catalog.entries(Dialect.class).forEach(entry -> Listing.service(entry, terminal));
        terminal.result("");
        terminal.result("Flow models, for --set flow-model=ID:");
        catalog.entries(FlowModelProvider.class).forEach(entry -> Listing.service(entry, terminal));
        terminal.result("");
        terminal.result("Hosts, for 'beadwork send':");
        catalog.entries(PrintHost.class).forEach(entry -> Listing.service(entry, terminal));
        return ExitCode.OK;
    }

    /** The faulty shared materials are reported once, and not for each printer. */
    private static void listPrinter(Catalog catalog, String id, Set<String> faulty, Terminal terminal) {
        try {
            PrinterCheck checked = PrinterCheck.of(catalog, id);
            terminal.result(describe(checked));
            checked.faults().forEach((material, fault) -> {
                if (!faulty.contains(material)) {
                    terminal.warn("the printer '" + id + "' cannot use the material '" + material + "': "
                            + fault.getMessage());
                }
            });
        } catch (InputException e) {
            terminal.warn("the printer '" + id + "' cannot be used: " + e.getMessage());
        }
    }

    private int importAll(Catalog catalog, Terminal terminal) {
        Importer.Report report = new Importer.Report() {
            @Override
            public void written(Path file, Imported printer) {
                terminal.result(file + ": " + printer.name() + ", with " + Text.count(printer.filaments(), "filament")
                        + "; use --printer " + (output != null ? file : FileNames.stem(FileNames.name(file))));
            }

            @Override
            public void warn(String message) {
                terminal.warn(message);
            }

            @Override
            public void fail(InputException failure) {
                terminal.fail(failure);
            }
        };
        return Importer.run(catalog, imports, output != null ? output : DataFolder.printers(), report)
                ? ExitCode.OK
                : ExitCode.USAGE;
    }

    private static String describe(PrinterCheck checked) {
        Printer printer = checked.printer();
        Profile profile = printer.profile();
        return String.format(
                Locale.ROOT,
                "  %-15s %s; %s; %s; %s [%s]",
                profile.source().id(),
                profile.name(),
                printer.bed(),
                printer.dialect().id(),
                checked.materials(),
                profile.source().origin());
    }
}
