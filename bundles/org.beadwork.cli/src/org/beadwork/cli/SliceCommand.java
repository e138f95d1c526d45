package org.beadwork.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beadwork.gcode.Totals;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.OutputFile;
import org.beadwork.job.model.Job;
import org.beadwork.job.plate.Arrangement;
import org.beadwork.job.plate.Export;
import org.beadwork.job.plate.Orienting;
import org.beadwork.job.plate.Slicer;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.store.JobFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "slice",
        description = "Slices models or a saved job into G-code, as one plate.",
        footer = {
            "%nExamples:",
            "  beadwork slice part.stl -o part.gcode --printer prusa-mk4 --material petg",
            "  beadwork slice logo.svg --height 2 --walls all -o logo.gcode",
            "  beadwork slice knob.stl clip.stl --copies 4 --part clip:infill=60 -o plate.gcode",
            "  beadwork slice figure.stl --orient auto --support tree -o figure.gcode",
            "  beadwork slice tower.stl --range 10-20:temperature.nozzle=200 -o tower.gcode"
        })
final class SliceCommand extends Task {
    @Parameters(
            paramLabel = "MODEL",
            arity = "1..*",
            description = "STL, 3MF, STEP or OBJ models, DXF, SVG or WKT outlines, or jobs.")
    private List<Path> models = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The G-code file.")
    private Path output = Path.of("");

    @Option(names = "--copies", paramLabel = "N", order = 38, description = "How many to print of everything.")
    private int copies = 1;

    @Option(names = "--arrange", order = 39, description = "Finds new places for the parts of a project or a job.")
    private boolean arrange;

    @Option(
            names = "--orient",
            paramLabel = "auto",
            order = 39,
            description = "Turns each part to the stable face that needs the least support.")
    private @Nullable String orient;

    @Option(names = "--save-job", paramLabel = "FILE", order = 45, description = "Also saves the plate as a job.")
    private @Nullable Path jobFile;

    @Option(
            names = "--json",
            order = 46,
            description = "Prints the figures and the warnings as JSON, in place of the summary.")
    private boolean json;

    @Mixin
    private SettingOptions options = new SettingOptions();

    @Mixin
    private PlateOptions plate = new PlateOptions();

    private void checkOptions() {
        for (Path model : models) {
            if (Files.isDirectory(model)) {
                throw new InputException(model + ": it is a folder; give model files");
            }
        }
        if (orient != null && !orient.equalsIgnoreCase("auto")) {
            throw new InputException(
                    "--orient is " + Text.quote(orient) + ", but must be auto; use --rotate for a turn of your own");
        }
        Path saved = jobFile;
        if (saved != null && (!JobFile.isJobFile(saved) || saved.equals(output))) {
            throw new InputException(saved + ": give --save-job a name of its own that ends in ." + JobFile.EXTENSION);
        }
    }

    @Override
    int run(Catalog catalog, Terminal terminal) {
        checkOptions();
        WarmUp warmUp = new WarmUp(catalog, options.threads());
        Path saved = jobFile;
        Inputs inputs = new Inputs(models, new JobOpener(catalog, options, plate, saved != null));
        List<Path> outputs = saved == null ? List.of(output) : List.of(output, saved);
        inputs.requireOther(outputs);
        outputs.forEach(OutputFile::requireWritable);
        return inputs.together(terminal, (input, threads, progress) -> {
            warmUp.stop();
            List<String> turns = new ArrayList<>();
            Job job = arranged(
                    orient == null ? input.job() : Orienting.orient(catalog, input.job(), threads, turns::add),
                    catalog);

            Totals totals = Export.gcode(Slicer.onBed(catalog, job), output, threads, progress);
            if (saved != null) {
                JobFile.save(job, saved);
            }
            String objects = job.copyCount() > 1 ? ", " + Text.count(job.copyCount(), "object") : "";
            if (json) {
                return () -> terminal.out().print(SliceJson.of(output, job.copyCount(), totals, turns, progress.all()));
            }
            return () -> {
                turns.forEach(terminal::result);
                terminal.result(output + ": " + totals + objects);
            };
        });
    }

    private Job arranged(Job job, Catalog catalog) {
        if (copies == 1 && models.size() == 1 && !arrange) {
            return job;
        }
        return Arrangement.arrange(
                catalog,
                job.withParts(job.parts().stream()
                        .map(part ->
                                part.withCopies((long) copies * part.places().size()))
                        .toList()));
    }
}
