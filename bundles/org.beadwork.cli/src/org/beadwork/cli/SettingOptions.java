package org.beadwork.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.beadwork.beading.Parameter;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.PartSettings;
import org.beadwork.job.settings.SettingTable;
import org.beadwork.job.settings.Settings;
import org.beadwork.plugins.DataFolder;
import org.beadwork.settings.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The options that commands share. Most are short for --set with the key of the same name. Values are split here and not
 * by picocli, which gives quotation marks a meaning and prints warnings of its own about them.
 */
final class SettingOptions {
    private static final int MOST_THREADS = 1024;
    private static final Pattern COMMA = Pattern.compile(",");

    private @Nullable CommandSpec command;

    @Option(names = "--rotate", paramLabel = "[X,Y,]Z", order = 30, description = "Turns the model, in degrees.")
    private List<String> rotate = new ArrayList<>();

    @Option(names = "--move", paramLabel = "X,Y", order = 31, description = "Shifts the model, in mm.")
    private List<String> move = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = 32,
            description = "Any setting; see 'beadwork settings'.")
    private List<String> set = new ArrayList<>();

    @Option(
            names = "--settings",
            paramLabel = "NAME|FILE",
            order = 29,
            description = "Saved settings, which other options override.")
    private List<String> named = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", order = 33, description = "Layers at a time (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Spec(Spec.Target.MIXEE)
    void addTo(CommandSpec mixee) {
        command = mixee;
        int order = 10;
        for (Setting setting : SettingTable.withOptions()) {
            Parameter parameter = setting.parameter();
            mixee.addOption(OptionSpec.builder("--" + setting.key())
                    .type(String.class)
                    .paramLabel(setting.option())
                    .description((parameter.help() + " Default: " + parameter.defaultText() + ".").replace("%", "%%"))
                    .order(order++)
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
    Settings over(Settings base, Catalog catalog) {
        Map<String, String> values = new TreeMap<>();
        named.forEach(name -> values.putAll(DataFolder.namedSettings().load(name, new SettingTable(catalog))));
        for (Setting setting : SettingTable.withOptions()) {
            String value = Objects.requireNonNull(command)
                    .findOption("--" + setting.key())
                    .getValue();
            if (value != null) {
                values.put(setting.key(), value);
            }
        }
        List<String> turns = atCommas(rotate);
        spread(turns.size() == 1 ? List.of("0", "0", turns.get(0)) : turns, PartSettings.ROTATE, values);
        spread(atCommas(move), PartSettings.MOVE, values);
        for (String pair : set) {
            int sign = pair.indexOf('=');
            if (sign < 0) {
                throw new InputException("--set " + Text.quote(pair) + " has no value; write it as KEY=VALUE");
            }
            values.put(pair.substring(0, sign), pair.substring(sign + 1));
        }
        return base.withGiven(values);
    }

    private static List<String> atCommas(List<String> given) {
        return given.stream().flatMap(COMMA::splitAsStream).toList();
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
