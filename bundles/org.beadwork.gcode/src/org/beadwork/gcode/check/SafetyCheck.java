package org.beadwork.gcode.check;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.ScriptLimits;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.Text;
import org.beadwork.moves.Arc;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Refuses a move outside the build volume, cold extrusion, and a width, cross-section, flow, speed or temperature beyond
 * the profile. What a firmware macro does cannot be seen, so it counts as heating only if the profile says so.
 *
 * <p>No move passes because a number is missing. Where the head's place is not certain, as after homing, probing or a
 * macro, a script's move is judged by its {@link Bounds}; and a bead of a layer is refused.
 */
public final class SafetyCheck {
    /** What rounding E, twice, can add to one move. */
    private static final double FEED_ROUNDING_MM = 1.1e-5;

    /** What rounding F can add to a speed. */
    private static final double SPEED_ROUNDING_MM_PER_S = 0.001;

    /** For a limit of the machine, the setting that gives scripts more. */
    private static final Map<Parameter, Parameter> FOR_SCRIPTS = Map.of(
            Machine.MAX_SPEED, ScriptLimits.SPEED,
            Machine.MAX_SPEED_Z, ScriptLimits.SPEED,
            Machine.MAX_SPEED_E, ScriptLimits.SPEED,
            Machine.MAX_FLOW, ScriptLimits.FLOW,
            Machine.MAX_CROSS_SECTION, ScriptLimits.CROSS_SECTION,
            Machine.COLDEST, ScriptLimits.COLDEST);

    private final Printer printer;
    private final Consumer<Excess> excesses;
    private final Simulator simulator;
    private final Reach reach;
    private final IdentityHashMap<Parameter, Double> limits = new IdentityHashMap<>();
    private final double filamentArea;

    private Box reached = Box.EMPTY;

    /** 0 in a script. */
    private double layerHeight;

    private double flowFactor = 1;

    /** Starts each message about a move's speed or feed, if the move could only be judged by its bounds. */
    private String premise = "";

    public SafetyCheck(Printer printer) {
        this(printer, excess -> {
            throw new InputException(excess.message());
        });
    }

    /** One that reports what a setting could allow, and goes on. */
    public SafetyCheck(Printer printer, Consumer<Excess> excesses) {
        this.printer = printer;
        this.excesses = excesses;
        simulator = new Simulator(printer, this::check, (limit, celsius) -> atMost("the temperature", celsius, limit));
        reach = new Reach(printer, excesses);
        filamentArea = printer.filamentAreaMm2();
        limits.put(Machine.MAX_CROSS_SECTION, printer.largestSectionMm2());
        limits.put(Machine.NARROWEST, printer.narrowestBead());
        limits.put(Machine.WIDEST, printer.widestBead());
    }

    /** The box round the layers' moves. */
    public Box reached() {
        return reached;
    }

    /** Where the head is; NaN on an axis where that is not known. */
    public Coordinate position() {
        return simulator.position();
    }

    /** Whether places and E are taken as the layers give them. */
    public boolean isInMode() {
        return simulator.isInMode(printer.usesAbsoluteExtrusion());
    }

    public boolean isHot() {
        return simulator.celsius() >= limit(Machine.COLDEST);
    }

    public void checkScript(String text, String name) {
        layerHeight = 0;
        simulator.run(text, name, 0);
    }

    /** The temperature is that of the first layer. */
    public void checkStartScript(String text, String name, double celsius) {
        layerHeight = 0;
        simulator.run(text, name, printer.values().isOn(ScriptLimits.MACRO_HEATS) ? celsius : 0);
    }

    public void checkLayer(String text, Layer layer, double layerFlowFactor) {
        flowFactor = layerFlowFactor;
        layerHeight = layer.height();
        simulator.runLayer(text, "layer " + layer.index());
    }

    /** For lines that are put between others once those are checked: they must leave the printer as it is. */
    public static void requireIdle(String text, String name) {
        Command command = new Command();
        text.lines().forEach(line -> {
            command.read(line, 0, line.length());
            if (command.code('G') >= 0
                    || command.code('T') >= 0
                    || Set.of(82, 83, 104, 109, 140, 190, 568).contains(command.code('M'))) {
                throw new InputException("unsafe G-code in " + name + ", at " + Text.quote(line)
                        + ": it must not move or heat; send this to its vendor");
            }
        });
    }

    /** Whether some line calls a macro of the firmware. */
    public static boolean callsMacro(String text) {
        Command command = new Command();
        return text.lines().anyMatch(line -> {
            command.read(line, 0, line.length());
            return command.isMacro();
        });
    }

    private void check(Step step) {
        Bounds bounds = step.bounds();
        if (layerHeight > 0) {
            requireKnownPlace(step, bounds);
            reach.checkInLayer(step);
            note(step);
        } else {
            reach.checkInScript(step);
        }
        if (step.feedMm() != 0) {
            requireHeat(step.celsius());
        }
        double length = step.lengthMm();
        double least = step.speed() - SPEED_ROUNDING_MM_PER_S;
        if (bounds != null && !bounds.hasExactLength()) {
            checkFeedWithin(bounds, step.feedMm(), least);
            checkSpeedWithin(bounds, least);
        }
        if (length > 0) {
            atMost("the speed", least * step.flatMm() / length, Machine.MAX_SPEED);
            atMost("the speed in Z", least * Math.abs(step.riseMm()) / length, Machine.MAX_SPEED_Z);
        }
        if (!Double.isNaN(length)) {
            checkFeed(step.feedMm(), length, least);
        }
    }

    /** A layer's travel may start anywhere, but it must end at a known place, and only then may a bead be laid. */
    private static void requireKnownPlace(Step step, @Nullable Bounds bounds) {
        if (bounds != null
                && step.inPlane()
                && (step.feedMm() > 0 || bounds.end().sizeX() + bounds.end().sizeY() > 0)) {
            throw new InputException("the head's place is not known there, so the move cannot be checked;"
                    + " end the script before it with a move to an X, a Y and a Z");
        }
    }

    /** A level or an upright move has a known direction. Any other is refused if no slope would make it slow enough. */
    private void checkSpeedWithin(Bounds bounds, double speed) {
        if (bounds.longestFlatMm() == 0) {
            atMost("the speed in Z", speed, Machine.MAX_SPEED_Z);
        } else {
            double top = limit(Machine.MAX_SPEED);
            double flatShare = bounds.longestRiseMm() == 0 ? 1 : top / Math.hypot(top, limit(Machine.MAX_SPEED_Z));
            atMost("the speed", speed * flatShare, Machine.MAX_SPEED);
        }
    }

    /**
     * If only its height is open, the move lays a bead of a known length. Otherwise the head may be at its goal already,
     * so the feed must be safe on the spot; and the bead must be within the limits at least when it is at its longest.
     */
    private void checkFeedWithin(Bounds bounds, double feed, double speed) {
        try {
            premise = "the head's place before it is not known, so the move may be short, and then ";
            checkFeed(feed, bounds.hasExactFlatLength() ? bounds.shortestMm() : 0, speed);
            premise = "the head's place before it is not known, but even on the longest way ";
            checkFeed(feed, bounds.longestMm(), speed);
        } finally {
            premise = "";
        }
    }

    /** Where the start script left the head does not count. */
    private void note(Step step) {
        Coordinate to = step.to();
        if ((step.inPlane() || !reached.isEmpty()) && !Double.isNaN(to.x + to.y + to.z)) {
            reached = reached.contains(to) ? reached : reached.with(to.x, to.y, to.z);
        }
        Arc arc = step.arc();
        if (arc != null) {
            reached = reached.union(Box.of(arc.bounds(step.from()), to.z, to.z));
        }
    }

    private void requireHeat(double celsius) {
        if (celsius < limit(Machine.COLDEST)
                && (layerHeight > 0 || celsius < printer.values().numberOr(ScriptLimits.COLDEST, Double.MAX_VALUE))) {
            excesses.accept(new Excess(
                    "filament moves at " + Decimals.of(celsius, 0) + " °C, below " + Machine.COLDEST.key()
                            + "; raise temperature.nozzle, and wait for it with M109 first, or set "
                            + ScriptLimits.MACRO_HEATS.key() + " if a macro does",
                    setting(Machine.COLDEST),
                    celsius));
        }
    }

    private void checkFeed(double feed, double length, double leastSpeed) {
        if (feed != 0 && length == 0) {
            checkFeedLength(feed);
            atMost("the filament's speed", leastSpeed, Machine.MAX_SPEED_E);
        } else if (feed < 0) {
            checkFeedLength(feed);
        } else if (feed > 0) {
            double section = (feed - FEED_ROUNDING_MM) * filamentArea / length;
            if (layerHeight > 0) {
                checkWidth(section, (feed + FEED_ROUNDING_MM) * filamentArea / length);
            }
            atMost("the cross-section", section, Machine.MAX_CROSS_SECTION);
            atMost("the flow", section * leastSpeed, Machine.MAX_FLOW);
        }
    }

    private void checkFeedLength(double feed) {
        if (Math.abs(feed) > limit(ScriptLimits.FEED)) {
            excesses.accept(new Excess(
                    premise + "more than " + limit(ScriptLimits.FEED)
                            + " mm of filament moves at once; feed less, or raise " + ScriptLimits.FEED.key(),
                    ScriptLimits.FEED,
                    Math.abs(feed)));
        }
    }

    private void checkWidth(double leastSection, double mostSection) {
        atMost("the bead width", leastSection / flowFactor / layerHeight, Machine.WIDEST);
        double width = mostSection / flowFactor / layerHeight;
        if (width < limit(Machine.NARROWEST)) {
            report("the bead width", width, "below", Machine.NARROWEST);
        }
    }

    private void atMost(String what, double value, Parameter limit) {
        if (value > limit(limit)
                && (setting(limit).equals(limit) || value > printer.values().numberOr(setting(limit), 0))) {
            report(what, value, "above", limit);
        }
    }

    /** The setting that has the last word on a limit, where the check is now. */
    private Parameter setting(Parameter limit) {
        return layerHeight > 0 ? limit : FOR_SCRIPTS.getOrDefault(limit, limit);
    }

    private void report(String what, double value, String side, Parameter limit) {
        Parameter setting = setting(limit);
        excesses.accept(new Excess(
                premise + what + " is " + Decimals.of(value, 3) + " " + limit.unit() + ", " + side + " the "
                        + Decimals.of(limit(limit), 3) + " of " + limit.key()
                        + (setting.equals(limit)
                                ? "; change the job's settings, or that limit"
                                : "; change the script, or raise " + setting.key()),
                setting,
                value));
    }

    private double limit(Parameter parameter) {
        // This is asked several times a move, where making a lambda would show.
        Double known = limits.get(parameter);
        return known != null ? known : limits.computeIfAbsent(parameter, printer::get);
    }
}
