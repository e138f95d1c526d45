package org.beadwork.fabrication;

import java.util.List;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;

/** What a profile's scripts may do beyond the limits that hold for the layers. Priming, for one, is no ordinary bead. */
public final class ScriptLimits {
    /** By axis. */
    public static final List<Parameter> LEAST = Stream.of("x", "y", "z")
            .map(axis ->
                    Bed.place("travel.min-" + axis, "How low a script may go on this axis; auto is the bed's edge."))
            .toList();

    public static final List<Parameter> MOST = Stream.of("x", "y", "z")
            .map(axis ->
                    Bed.place("travel.max-" + axis, "How high a script may go on this axis; auto is the bed's edge."))
            .toList();
    public static final Parameter MARGIN = Parameter.number(
            "travel.margin", "mm", 0, 1000, 0, "How far a script may go beyond the bed's outline, all round.");
    public static final Parameter SPEED =
            limit("speed", "mm/s", 5000, "Fastest move of a script, which the firmware slows as it must.");
    public static final Parameter FLOW = limit("flow", "mm³/s", 10_000, "Most flow in a script.");
    public static final Parameter CROSS_SECTION =
            limit("cross-section", "mm²", 2000, "Largest bead section in a script.");
    public static final Parameter COLDEST =
            limit("min-temperature", "°C", 600, "A script moves no filament below this.");

    /** The default is where Klipper stops, and far more than priming needs. */
    public static final Parameter FEED =
            Parameter.number("script-limit.feed", "mm", 0, 2000, 50, "Longest move of the filament alone.");

    public static final Parameter MACRO_HEATS = Parameter.flag(
            "start-macro-heats",
            false,
            "Whether a firmware macro in the start script heats the nozzle, and waits for it.");

    private ScriptLimits() {}

    /** How low a script may go on an axis. */
    public static double least(Printer printer, int axis) {
        return printer.values()
                .numberOr(LEAST.get(axis), printer.bed().volume().min(axis) - (axis == 2 ? 0 : printer.get(MARGIN)));
    }

    public static double most(Printer printer, int axis) {
        return printer.values()
                .numberOr(
                        MOST.get(axis),
                        axis == 2 ? printer.highestZ() : printer.bed().volume().max(axis) + printer.get(MARGIN));
    }

    private static Parameter limit(String name, String unit, double most, String help) {
        return Parameter.number("script-limit." + name, unit, 0, most, 0, help + " Auto is the machine's limit.")
                .orByDefault("auto");
    }
}
