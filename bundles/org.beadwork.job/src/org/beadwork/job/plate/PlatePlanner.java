package org.beadwork.job.plate;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.flow.ConstantSpeed;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.gcode.Block;
import org.beadwork.gcode.Scripts;
import org.beadwork.gcode.Totals;
import org.beadwork.geometry.Islands;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.PointIndex;
import org.beadwork.job.Relay;
import org.beadwork.job.part.PartLayer;
import org.beadwork.job.part.PlacedPart;
import org.beadwork.moves.Cooling;
import org.beadwork.moves.Detouring;
import org.beadwork.moves.Motion;
import org.beadwork.moves.Move;
import org.beadwork.moves.MoveBuilder;
import org.beadwork.moves.SpeedPlanner;
import org.beadwork.moves.Stops;
import org.beadwork.moves.Visit;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Puts the parts' layers at one height together, and gives them their speeds. On a plate of several objects, each
 * part's moves are shifted to each of its copies. The copies keep one order, so that each has as long to cool.
 */
final class PlatePlanner {
    /** Moves, and what is needed to time and write them. */
    private record Run(
            List<Move> moves,
            Layer layer,
            Printer printer,
            @Nullable Copy copy,
            @Nullable PartLayer firstOf) {
        static Run of(PartLayer part) {
            return new Run(part.moves(), part.walls().layer(), part.setup().printer(), null, part);
        }

        Run detoured() {
            return new Run(Detouring.apply(moves, printer.bed().detours()), layer, printer, copy, firstOf);
        }
    }

    private final Slicer slicer;
    private final List<Copy> tour;
    private final Relay<Coordinate> heads = new Relay<>(0, new Coordinate(0, 0));

    PlatePlanner(Slicer slicer) {
        this.slicer = slicer;
        tour = nearestFirst(slicer.copies());
    }

    private static List<Copy> nearestFirst(List<Copy> copies) {
        List<Coordinate> centres = copies.stream()
                .map(copy -> copy.hull().getEnvelopeInternal().centre())
                .toList();
        PointIndex left = PointIndex.allOn(centres);
        List<Copy> tour = new ArrayList<>();
        for (int next = left.nearest(0, 0); next >= 0; next = left.nearest(centres.get(next).x, centres.get(next).y)) {
            left.set(next, false);
            tour.add(copies.get(next));
        }
        return tour;
    }

    /** A part's layer on its own. */
    static PlateLayer alone(PartLayer part) {
        return timed(part.walls().layer(), List.of(Run.of(part)), List.of(part), List.of());
    }

    /** The levels must be started in order. */
    PlateLayer plan(Level level, List<PartLayer> parts) {
        List<Warning> warnings = new ArrayList<>();
        List<Run> runs = slicer.isAlone() ? List.of(Run.of(parts.get(0))) : visits(level, parts, warnings);
        PlateLayer planned = timed(
                slicer.isAlone() ? runs.get(0).layer : level.layer(),
                slicer.isPrinted() ? runs.stream().map(Run::detoured).toList() : runs,
                parts,
                warnings);
        if (level.layer().index() == 0 && slicer.isPrinted()) {
            Scripts.of(slicer.printPlan(), planned.blocks())
                    .primingClash(planned.blocks())
                    .ifPresent(warnings::add);
        }
        return new PlateLayer(planned.layer(), planned.parts(), planned.blocks(), planned.totals(), warnings);
    }

    private List<Run> visits(Level level, List<PartLayer> parts, List<Warning> warnings) {
        Layer layer = level.layer();
        Printer printer = level.climate().printer();
        List<Run> visits = new ArrayList<>();
        List<Move.Action> stops = Stops.before(layer, printer.values());
        if (!stops.isEmpty()) {
            visits.add(new Run(builder(printer, layer).park(stops).moves(), layer, printer, null, null));
        }
        List<Extrusion> adhesion = layer.index() == 0 ? PlateAdhesion.around(parts, warnings::add) : List.of();
        if (!adhesion.isEmpty()) {
            visits.add(new Run(builder(printer, layer).visit(adhesion).moves(), layer, printer, null, null));
        }
        IdentityHashMap<PlacedPart, PartLayer> byPart = new IdentityHashMap<>();
        parts.forEach(part -> byPart.put(part.part(), part));
        for (Copy copy : tour) {
            PartLayer part = byPart.get(copy.part());
            if (part != null && !part.moves().isEmpty()) {
                boolean isFirst = copy.shift().equals2D(new Coordinate(0, 0));
                visits.add(new Run(
                        part.moves(), part.walls().layer(), part.setup().printer(), copy, isFirst ? part : null));
            }
        }
        return joined(visits, layer.index());
    }

    private static MoveBuilder builder(Printer printer, Layer layer) {
        return new MoveBuilder(printer, layer, new Islands(Outline.EMPTY), Footing.BED, null);
    }

    /** Each visit starts where the one before it ends, and the first where the level below did. */
    private List<Run> joined(List<Run> visits, int level) {
        Coordinate head = heads.take(level);
        List<Run> runs = new ArrayList<>();
        for (Run run : visits) {
            Visit visit = new Visit(run.moves);
            if (level == 0 && runs.isEmpty()) {
                visit = visit.retractingFirst(run.printer.get(Machine.RETRACTION));
            }
            if (level == slicer.layerCount() - 1 && runs.size() == visits.size() - 1) {
                visit = visit.endingPrimed();
            }
            Coordinate shift = run.copy == null ? new Coordinate(0, 0) : run.copy.shift();
            List<Move> moves = visit.from(head, shift.x, shift.y);
            runs.add(new Run(moves, run.layer, run.printer, run.copy, run.firstOf));
            head = moves.get(moves.size() - 1).end();
        }
        heads.pass(level, head);
        return runs;
    }

    private static PlateLayer timed(Layer layer, List<Run> runs, List<PartLayer> parts, List<Warning> warnings) {
        boolean flat = parts.get(0).part().stack().isFlat();
        IdentityHashMap<PartLayer, List<Warning>> byPart = new IdentityHashMap<>();
        parts.forEach(part -> byPart.put(part, new ArrayList<>(part.warnings())));
        List<Motion> motions = motions(
                runs,
                flat,
                printer -> printer,
                run -> run.firstOf == null ? new ArrayList<>() : Objects.requireNonNull(byPart.get(run.firstOf)));
        double constantSeconds = motions(
                        runs,
                        flat,
                        printer -> printer.with(printer.values(), new ConstantSpeed()),
                        run -> new ArrayList<>())
                .stream()
                .mapToDouble(Motion::seconds)
                .sum();
        List<Block> blocks = new ArrayList<>();
        IdentityHashMap<PartLayer, Motion> shown = new IdentityHashMap<>();
        for (int i = 0; i < runs.size(); i++) {
            blocks.add(new Block(motions.get(i), runs.get(i).printer, runs.get(i).copy));
            shown.put(runs.get(i).firstOf, motions.get(i));
        }
        List<PlannedLayer> planned = parts.stream()
                .map(part -> new PlannedLayer(
                        part.part().index(),
                        part.walls(),
                        part.paths(),
                        shown.getOrDefault(part, Motion.none(part.walls().layer())),
                        flat ? null : part.sparse(),
                        part.lacksFoothold(),
                        byPart.getOrDefault(part, List.of())))
                .toList();
        return new PlateLayer(layer, planned, blocks, Totals.of(blocks, constantSeconds), warnings);
    }

    /** A flat outline stands for a layer from the middle of some part: it is not slowed to stick, or to cool. */
    private static List<Motion> motions(
            List<Run> runs, boolean flat, UnaryOperator<Printer> timedAs, Function<Run, List<Warning>> warnings) {
        IdentityHashMap<Printer, SpeedPlanner> byPrinter = new IdentityHashMap<>();
        List<SpeedPlanner> planners = runs.stream()
                .map(run -> byPrinter.computeIfAbsent(run.printer, printer -> new SpeedPlanner(timedAs.apply(printer))))
                .toList();
        List<Motion> motions = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            Layer layer = flat ? new Layer(1, run.layer.z(), run.layer.height()) : run.layer;
            motions.add(planners.get(i).plan(layer, run.moves, warnings.apply(run)::add));
        }
        return flat ? motions : Cooling.apply(motions, planners);
    }
}
