package org.beadwork.gcode;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.Text;

/** Fills in the placeholders of a profile's scripts. All stand for checked values, never for a user's free text. */
public final class Scripts {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}\\n]*)\\}");

    /** After a print the nozzle is parked this far above it, or as far as the machine allows. */
    private static final double PARK_LIFT_MM = 10;

    private Scripts() {}

    /**
     * Returns the script with the given key, ready to run.
     *
     * @param top the height of the finished print
     */
    public static String expand(String key, Printer printer, double top) {
        Map<String, String> values = new TreeMap<>();
        for (Parameter parameter : Machine.parameters()) {
            String text = printer.values().text(parameter);
            values.put(
                    parameter.key(), parameter.words().contains(text) ? text : Decimals.of(printer.get(parameter), 4));
        }
        values.put("print.top", Decimals.of(top, 3));
        values.put("print.park-z", Decimals.of(Math.min(top + PARK_LIFT_MM, printer.get(Machine.BED_Z)), 3));
        String script = PLACEHOLDER.matcher(printer.profile().entry(key)).replaceAll(match -> {
            String value = values.get(match.group(1));
            if (value == null) {
                throw new InputException(key + " has the unknown placeholder " + Text.quote(match.group())
                                + Text.nearest(match.group(1), values.keySet())
                                        .map(known -> "; did you mean {" + known + "}?")
                                        .orElse("; use a setting of the profile, such as {temperature.nozzle}"))
                        .in(printer.profile().source().origin());
            }
            return value;
        });
        return script.lines().map(line -> line.strip() + "\n").collect(Collectors.joining());
    }
}
