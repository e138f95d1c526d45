package org.beadwork.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.FileErrors;
import org.beadwork.io.FileNames;
import org.beadwork.io.ToolpathFormat;
import org.beadwork.job.plate.Export;
import org.beadwork.job.plate.Slicer;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.beadwork.job.store.JobFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "toolpaths",
        description = "Writes the walls of models or outlines, in their own coordinates.",
        footer = {
            "%nExamples:",
            "  beadwork toolpaths outline.wkt -o beads.svg --walls all",
            "  beadwork toolpaths outlines/ -o beads/ --format csv --preset paper"
        })
final class ToolpathsCommand extends Task {
    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Models, outlines, or folders of them.")
    private List<Path> given = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE|FOLDER",
            description = "A file; or a folder, which gets a file for each input.")
    private String output = "";

    @Option(names = "--format", paramLabel = "csv|json|svg", description = "By default the file's extension, or csv.")
    private @Nullable String format;

    @Mixin
    private SettingOptions options = new SettingOptions();

    @Mixin
    private PlateOptions plate = new PlateOptions();

    @Override
    int run(Catalog catalog, Terminal terminal) {
        new Setup(catalog, options.over(Settings.DEFAULT, catalog));
        Inputs inputs = new Inputs(given, new JobOpener(catalog, options, plate, false));
        Path target = Path.of(output);
        boolean toFolder = given.size() > 1
                || Files.isDirectory(given.get(0))
                || Files.isDirectory(target)
                || output.endsWith("/");
        ToolpathFormat writer =
                catalog.require(ToolpathFormat.class, formatId(toFolder ? "" : FileNames.extension(target)));
        Map<Path, Path> outputs = toFolder ? inFolder(target, inputs, writer) : Map.of(given.get(0), target);
        inputs.requireOther(outputs.values());
        return inputs.forEach(terminal, (input, threads, progress) -> {
            Path file = Objects.requireNonNull(outputs.get(input.file()));
            // A job has its parts where they are printed.
            Slicer slicer = JobFile.isJobFile(input.file())
                    ? Slicer.onBed(catalog, input.job())
                    : Slicer.inPlace(catalog, input.job());
            int paths = Export.toolpaths(slicer, writer, file, threads, progress);
            return () -> terminal.result(
                    file + ": " + Text.count(slicer.layerCount(), "layer") + ", " + Text.count(paths, "path"));
        });
    }

    private String formatId(String extension) {
        return format != null ? format.toLowerCase(Locale.ROOT) : extension.isEmpty() ? "csv" : extension;
    }

    /** Inputs that differ only in their extension keep it, so that neither output replaces the other. */
    private static Map<Path, Path> inFolder(Path folder, Inputs inputs, ToolpathFormat writer) {
        Map<String, List<Path>> byStem = inputs.files().stream()
                .distinct()
                .collect(Collectors.groupingBy(file -> FileNames.stem(FileNames.name(file))));
        Map<Path, Path> outputs = new HashMap<>();
        Set<Path> taken = new HashSet<>();
        byStem.forEach((stem, files) -> files.forEach(file -> {
            Path output = folder.resolve((files.size() == 1 ? stem : file.getFileName()) + "." + writer.id());
            if (!taken.add(output)) {
                throw new InputException(file + ": another input has the same name; give them to separate runs");
            }
            outputs.put(file, output);
        }));
        try {
            Files.createDirectories(folder);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(folder + ": it is a file, but several inputs need a folder; name another", e);
        } catch (IOException e) {
            throw FileErrors.writing(folder, e);
        }
        return outputs;
    }
}
