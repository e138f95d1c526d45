package org.beadwork.gcode;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.Bed;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Firmware;
import org.beadwork.fabrication.Inheritance;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.ScriptKind;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.gcode.check.Priming;
import org.beadwork.gcode.script.Label;
import org.beadwork.gcode.script.Script;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.moves.Arc;
import org.beadwork.moves.Move;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Fills in a profile's scripts for one print. Their names stand for checked values; the only free text is the print's name. */
public final class Scripts {
    /** After a print the nozzle is parked this far above it, or as far as the machine allows. */
    private static final double PARK_LIFT_MM = 10;

    /** The script for a layer is written many thousands of times. */
    private static final int LONGEST_PER_LAYER = 4000;

    /**
     * The point of the print at which a script runs.
     *
     * @param printer with that layer's settings
     * @param grams of filament that have been used
     */
    public record Moment(Printer printer, Layer layer, double grams) {
        private Map<String, Object> facts() {
            return Map.of(
                    "layer.index",
                    layer.index(),
                    "layer.z",
                    layer.z(),
                    "layer.height",
                    layer.height(),
                    "print.grams",
                    grams);
        }
    }

    private final PrintPlan plan;
    private final Map<String, Parameter> settings = new HashMap<>();
    private final Map<String, Object> facts = new HashMap<>();
    private final Map<ScriptKind, Script> parsed = new EnumMap<>(ScriptKind.class);

    /** The box is round all that the first layer lays. */
    public Scripts(PrintPlan plan, Envelope firstLayer) {
        this.plan = plan;
        plan.settings().forEach(parameter -> settings.put(parameter.key(), parameter));
        addPrintFacts(firstLayer);
        addBedFacts(plan.printer().bed());
    }

    /** For a trial, whose first layer fills the plan's box. */
    public Scripts(PrintPlan plan) {
        this(plan, plan.bounds().plan());
    }

    /** For the first layer's blocks. */
    public static Scripts of(PrintPlan plan, List<Block> firstLayer) {
        Envelope box = new Envelope();
        for (Block block : firstLayer) {
            List<Move> moves = block.motion().moves();
            for (int i = 1; i < moves.size(); i++) {
                Move move = moves.get(i);
                if (move.extrudes()) {
                    Coordinate from = moves.get(i - 1).end();
                    Arc arc = move.arc();
                    Envelope bead = arc == null ? new Envelope(from, move.end()) : arc.bounds(from);
                    bead.expandBy(move.width() / 2);
                    box.expandToInclude(bead);
                }
            }
        }
        return new Scripts(plan, box.isNull() ? plan.bounds().plan() : box);
    }

    private void addPrintFacts(Envelope firstLayer) {
        Printer printer = plan.printer();
        facts.put("print.name", Label.of(Comments.safe(plan.name().replaceFirst("\\.[A-Za-z0-9]+$", ""))));
        facts.put("print.layers", plan.layers());
        facts.put("print.top", Decimals.round(plan.bounds().maxZ(), Move.PLACES));
        facts.put(
                "print.park-z",
                Decimals.round(
                        Math.min(
                                plan.bounds().maxZ() + printer.get(Firmware.Z_OFFSET) + PARK_LIFT_MM,
                                printer.highestZ()),
                        Move.PLACES));
        facts.put("print.nozzle-temperature", printer.get(Machine.TEMPERATURE));
        facts.put("print.bed-temperature", printer.get(Machine.BED_TEMPERATURE));
        facts.put(Controls.FIRST_LAYER_TEMPERATURE.key(), plan.first().get(Machine.TEMPERATURE));
        facts.put(Controls.FIRST_LAYER_BED_TEMPERATURE.key(), plan.first().get(Machine.BED_TEMPERATURE));
        facts.put("first-layer.height", plan.firstLayer().height());
        facts.put("filament.area", printer.filamentAreaMm2());
        addBox("first-layer", firstLayer);
        addBox("print", plan.bounds().plan());
    }

    private void addBedFacts(Bed bed) {
        addBox("bed", bed.volume().plan());
        Coordinate park = bed.park();
        LineSegment priming = bed.primingLine();
        facts.putAll(Map.of(
                "bed.park-x",
                park.x,
                "bed.park-y",
                park.y,
                "bed.prime-x",
                priming.p0.x,
                "bed.prime-y",
                priming.p0.y,
                "bed.prime-length",
                priming.getLength()));
    }

    private void addBox(String name, Envelope box) {
        Map.of(".min-x", box.getMinX(), ".max-x", box.getMaxX(), ".min-y", box.getMinY(), ".max-y", box.getMaxY())
                .forEach((side, value) -> facts.put(name + side, Decimals.round(value, Move.PLACES)));
    }

    /** Before the first layer. */
    public Moment start() {
        return new Moment(plan.first(), plan.firstLayer(), 0);
    }

    /** Fills in every script once, so that a fault in the last is found before the layers are sliced. */
    public void tryAll() {
        Stream.of(ScriptKind.values()).forEach(kind -> expand(kind, start()));
    }

    /** Returns the script's lines, ready to run; or nothing, if the profile has no such script. */
    public String expand(ScriptKind kind, Moment moment) {
        String source = plan.printer().profile().script(kind);
        if (source.isEmpty()) {
            return "";
        }
        Map<String, Object> now = moment.facts();
        try {
            String text = parsed.computeIfAbsent(
                            kind,
                            any -> new Script(
                                    source,
                                    Stream.of(settings, facts, now)
                                            .flatMap(names -> names.keySet().stream())
                                            .collect(Collectors.toSet())))
                    .expand(name -> now.containsKey(name)
                            ? now.get(name)
                            : facts.containsKey(name) ? facts.get(name) : setting(name, moment.printer));
            Limits.require(
                    kind == ScriptKind.LAYER ? text.length() : 0,
                    LONGEST_PER_LAYER,
                    "characters for each layer",
                    "shorten it");
            return text;
        } catch (InputException e) {
            throw e.in(name(kind));
        }
    }

    /** For messages. */
    public String name(ScriptKind kind) {
        return kind.key() + " of " + plan.printer().profile().source().origin();
    }

    private @Nullable Object setting(String key, Printer printer) {
        Parameter parameter = settings.get(key);
        if (parameter == null) {
            return null;
        }
        String text = Inheritance.resolved(parameter, printer.values());
        if (parameter.words().equals(List.of("on", "off"))) {
            return text.equals("on");
        }
        boolean isOneNumber = parameter.takesNumbers()
                && !parameter.words().contains(text)
                && !text.contains(" ")
                && !text.contains(";");
        return isOneNumber ? Double.valueOf(text) : Comments.safe(text);
    }

    /** The place where the first layer lies on the start script's priming line, if it does. */
    public Optional<Warning> primingClash(List<Block> firstLayer) {
        Priming priming = new Priming(plan.printer().modes() + expand(ScriptKind.START, start()), plan.printer());
        return firstLayer.stream()
                .flatMap(block -> priming.clash(block.motion().moves()).stream())
                .findFirst()
                .map(place -> new Warning(
                        "the first layer lies on the priming line; move the part, or leave out the skirt or the brim",
                        0,
                        place));
    }
}
