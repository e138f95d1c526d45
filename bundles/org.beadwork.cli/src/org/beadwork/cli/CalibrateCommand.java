package org.beadwork.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.beadwork.fabrication.flow.BackPressure;
import org.beadwork.gcode.Calibration;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.FileNames;
import org.beadwork.io.OutputFile;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.PartSettings;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "calibrate",
        description = "Writes the back pressure test: G-code for a sweep of k, and a true-size sheet to compare with.",
        footer = {"%nExample:", "  beadwork calibrate --printer creality-ender3 --layer-height 0.1 -o test.gcode"})
final class CalibrateCommand extends Task {
    private static final int MOST_LINES = 1000;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The G-code (default calibration.gcode); the sheet goes beside it, as SVG.")
    private Path output = Path.of("calibration.gcode");

    @Option(names = "--from", paramLabel = "K", description = "The first k, in mm3/s (default 0).")
    private double from;

    @Option(names = "--to", paramLabel = "K", description = "The last k (default 2).")
    private double to = 2;

    @Option(names = "--step", paramLabel = "K", description = "The step (default 0.1).")
    private double step = 0.1;

    @Mixin
    private SettingOptions options = new SettingOptions();

    @Override
    int run(Catalog catalog, Terminal terminal) {
        if (!(from >= 0 && to >= from && step > 0 && (to - from) / step < MOST_LINES)) {
            throw new InputException("the sweep needs 0 <= --from <= --to, and a --step that gives fewer lines");
        }
        Path sheet = output.resolveSibling(FileNames.stem(FileNames.name(output)) + ".svg");
        if (sheet.equals(output)) {
            throw new InputException(output + ": the sheet gets that name; give -o a name that ends in .gcode");
        }
        List.of(output, sheet).forEach(OutputFile::requireWritable);
        Settings settings = options.over(Settings.DEFAULT, catalog);
        Setup setup = new Setup(catalog, settings);
        boolean chosen = settings.values().containsKey(PartSettings.LAYER_HEIGHT.key());
        double height = setup.number(chosen ? PartSettings.LAYER_HEIGHT : BackPressure.HEIGHT);
        List<Double> sweep = IntStream.rangeClosed(0, (int) Decimals.round((to - from) / step, 3))
                .mapToObj(i -> Decimals.round(from + i * step, 6))
                .toList();
        Calibration test = new Calibration(setup.printer(), setup.parameters(), sweep, height);
        Warnings warnings = new Warnings(terminal::progress);
        OutputFile.write(output, out -> test.writeGcode(out, warnings::warn));
        OutputFile.writeText(sheet, out -> out.write(test.sheet()));
        warnings.print(output.getFileName(), terminal);
        terminal.result(output + ": " + Text.count(sweep.size(), "line") + " on a raft, from the front to the back");
        terminal.result(sheet + ": the target widths. Put the k of the closest line in your profile as "
                + BackPressure.K.key() + ", with " + BackPressure.HEIGHT.key() + " = " + Decimals.of(height, 3));
        return ExitCode.OK;
    }
}
