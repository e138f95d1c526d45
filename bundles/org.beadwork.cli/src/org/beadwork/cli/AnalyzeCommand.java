package org.beadwork.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beadwork.analysis.Tally;
import org.beadwork.analysis.report.HtmlReport;
import org.beadwork.analysis.report.JsonReport;
import org.beadwork.analysis.report.TextReport;
import org.beadwork.beading.Widths;
import org.beadwork.io.FileNames;
import org.beadwork.io.OutputFile;
import org.beadwork.job.plate.Comparison;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.SettingTable;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.beadwork.job.store.JobFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze",
        description = "Measures fill, widths, paths and print time, for one scheme or several side by side.",
        footer = {
            "%nExamples:",
            "  beadwork analyze part.stl --scheme uniform,evenly,inward --walls all",
            "  beadwork analyze outlines/ --preset paper --json --report report.html"
        })
final class AnalyzeCommand extends Task {
    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Models, outlines, or folders of them.")
    private List<Path> given = new ArrayList<>();

    @Option(names = "--json", description = "Prints JSON, with the histograms, in place of the table.")
    private boolean json;

    @Option(names = "--report", paramLabel = "FILE", description = "Also writes a web page with charts and pictures.")
    private @Nullable Path report;

    @Mixin
    private SettingOptions options = new SettingOptions();

    @Mixin
    private PlateOptions plate = new PlateOptions();

    @Override
    int run(Catalog catalog, Terminal terminal) {
        Settings settings = options.over(saved(catalog), catalog);
        List<String> schemes = Pattern.compile("\\s*,\\s*")
                .splitAsStream(settings.values().getOrDefault(Settings.SCHEME, Settings.DEFAULT_SCHEME))
                .map(id -> new SettingTable(catalog).tidy(Settings.SCHEME, id))
                .distinct()
                .toList();
        double width = 0;
        for (String scheme : schemes) {
            width = Widths.preferred(new Setup(catalog, settings.with(Settings.SCHEME, scheme)));
        }
        Inputs inputs = new Inputs(given, new JobOpener(catalog, options, plate, false));
        if (report != null) {
            inputs.requireOther(List.of(report));
            OutputFile.requireWritable(report);
        }
        Comparison comparison = new Comparison(catalog, schemes);
        List<Tally> sums = comparison.empty();
        int exitCode = inputs.forEach(terminal, (input, threads, progress) -> {
            List<Tally> tallies = comparison.measure(input.job(), threads, progress);
            return () ->
                    IntStream.range(0, sums.size()).forEach(i -> sums.get(i).add(tallies.get(i)));
        });
        if (sums.stream().anyMatch(sum -> sum.layerCount() > 0)) {
            terminal.out().print(json ? JsonReport.of(sums) : TextReport.table(sums));
            if (report != null) {
                String page = HtmlReport.of(subject(options.over(Settings.DEFAULT, catalog)), sums, width);
                OutputFile.writeText(report, out -> out.write(page));
            }
        }
        return exitCode;
    }

    /** A job on its own is measured with its own scheme and width. Its warnings come when it is opened. */
    private Settings saved(Catalog catalog) {
        return given.size() == 1 && JobFile.isJobFile(given.get(0))
                ? JobFile.load(given.get(0)).usableWith(catalog, warning -> {}).settings()
                : Settings.DEFAULT;
    }

    private String subject(Settings settings) {
        String names = given.stream().map(FileNames::name).collect(Collectors.joining(", "));
        return settings.without(Settings.SCHEME).values().entrySet().stream()
                .map(setting -> "; " + setting.getKey() + " = " + setting.getValue())
                .collect(Collectors.joining("", names, ""));
    }
}
