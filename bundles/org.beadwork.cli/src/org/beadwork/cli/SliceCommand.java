package org.beadwork.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beadwork.gcode.Totals;
import org.beadwork.geometry.InputException;
import org.beadwork.job.Catalog;
import org.beadwork.job.Export;
import org.beadwork.job.Slicer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "slice",
        description = "Slices a model or a saved job into G-code.",
        footer = {
            "%nExamples:",
            "  beadwork slice part.stl -o part.gcode --printer prusa-mk4 --material petg",
            "  beadwork slice logo.svg --height 2 --walls all -o logo.gcode",
            "  beadwork slice part.3mf -o part.gcode --set adhesion=brim --set seam=rear"
        })
final class SliceCommand extends Task {
    @Parameters(paramLabel = "MODEL", description = "An STL, 3MF or OBJ model, an SVG or WKT outline, or a job.")
    private Path model = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The G-code file.")
    private Path output = Path.of("");

    @Mixin
    private SettingOptions options = new SettingOptions();

    @Override
    int run(Catalog catalog, Terminal terminal) {
        if (Files.isDirectory(model)) {
            throw new InputException(model + ": it is a folder; give one model file");
        }
        Inputs inputs = new Inputs(List.of(model), catalog, options);
        inputs.requireOther(List.of(output));
        return inputs.forEach(terminal, (input, threads, progress) -> {
            Totals totals =
                    Export.gcode(Slicer.onBed(catalog, input.part(), input.recipe()), output, threads, progress);
            return () -> terminal.result(output + ": " + totals);
        });
    }
}
