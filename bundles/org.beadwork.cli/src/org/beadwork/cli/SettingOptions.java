package org.beadwork.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.beadwork.beading.Parameter;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.job.Placement;
import org.beadwork.job.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that commands share. Most are short for --set with the key of the same name. */
final class SettingOptions {
    private static final int MOST_THREADS = 1024;

    private record Shorthand(String key, String label, String help) {}

    private static final List<Shorthand> SHORTHANDS = List.of(
            new Shorthand("scheme", "ID", "Beading scheme (default inward); see 'beadwork schemes'."),
            new Shorthand("preset", "paper", "The settings of the paper's experiment."),
            new Shorthand("width", "MM", "Preferred bead width (default: the nozzle's)."),
            new Shorthand("walls", "N|all", "Walls along the outline (default 3)."),
            new Shorthand("min-width", "MM", "Narrowest bead."),
            new Shorthand("max-width", "MM", "Widest bead."),
            new Shorthand("min-feature", "MM", "Thinnest feature that is printed."),
            new Shorthand("printer", "ID|FILE", "Printer (default generic-marlin), or a profile of your own."),
            new Shorthand("material", "NAME", "A material of the profile, such as pla or petg."),
            new Shorthand("layer-height", "MM", "Layer height (default 0.2)."),
            new Shorthand("infill", "PERCENT", "Infill density (default 20)."),
            new Shorthand("height", "MM", "Height of a part made from a 2D outline."),
            new Shorthand("scale", "FACTOR", "Scales the model: 25.4 for inches, 1000 for metres."));

    private @Nullable CommandSpec command;

    @Option(
            names = "--rotate",
            split = ",",
            paramLabel = "[X,Y,]Z",
            hideParamSyntax = true,
            order = 30,
            description = "Turns the model, in degrees.")
    private List<String> rotate = new ArrayList<>();

    @Option(
            names = "--move",
            split = ",",
            paramLabel = "X,Y",
            hideParamSyntax = true,
            order = 31,
            description = "Shifts the model, in mm.")
    private List<String> move = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = 32,
            description = "Any setting; see 'beadwork settings'.")
    private Map<String, String> set = new LinkedHashMap<>();

    @Option(names = "--threads", paramLabel = "N", order = 33, description = "Layers at a time (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Spec(Spec.Target.MIXEE)
    void addTo(CommandSpec mixee) {
        command = mixee;
        for (int i = 0; i < SHORTHANDS.size(); i++) {
            Shorthand shorthand = SHORTHANDS.get(i);
            mixee.addOption(OptionSpec.builder("--" + shorthand.key)
                    .type(String.class)
                    .paramLabel(shorthand.label)
                    .description(shorthand.help)
                    .order(10 + i)
                    .build());
        }
    }

    int threads() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads is " + threads + ", but must be from 1 to " + MOST_THREADS);
        }
        return threads;
    }

    /** The given settings, changed by the options. */
    Settings over(Settings base) {
        Map<String, String> values = new TreeMap<>();
        for (Shorthand shorthand : SHORTHANDS) {
            String value = Objects.requireNonNull(command)
                    .findOption("--" + shorthand.key)
                    .getValue();
            if (value != null) {
                values.put(shorthand.key, value);
            }
        }
        spread(rotate.size() == 1 ? List.of("0", "0", rotate.get(0)) : rotate, Placement.ROTATE, values);
        spread(move, Placement.MOVE, values);
        values.putAll(set);
        String printer = values.getOrDefault(Settings.PRINTER, "");
        boolean isFile = printer.toLowerCase(Locale.ROOT).endsWith(".toml") || printer.contains(File.separator);
        return isFile ? base.with(values).withProfile(Path.of(printer)) : base.with(values);
    }

    private static void spread(List<String> given, List<Parameter> parameters, Map<String, String> values) {
        if (!given.isEmpty() && given.size() != parameters.size()) {
            throw new InputException(Text.quote(String.join(",", given)) + " must be " + parameters.size()
                    + " numbers, for "
                    + String.join(", ", parameters.stream().map(Parameter::key).toList()));
        }
        for (int i = 0; i < given.size(); i++) {
            values.put(parameters.get(i).key(), given.get(i));
        }
    }
}
