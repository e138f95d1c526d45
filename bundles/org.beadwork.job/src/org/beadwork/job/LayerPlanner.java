package org.beadwork.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.flow.ConstantSpeed;
import org.beadwork.gcode.Totals;
import org.beadwork.geometry.Islands;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.Warning;
import org.beadwork.moves.Motion;
import org.beadwork.moves.Move;
import org.beadwork.moves.MoveBuilder;
import org.beadwork.moves.SpeedPlanner;
import org.beadwork.moves.Stops;
import org.beadwork.order.Cursor;
import org.beadwork.order.PathOrder;
import org.beadwork.patterns.Adhesion;
import org.beadwork.patterns.Clipping;
import org.beadwork.patterns.Patterns;
import org.beadwork.regions.Regions;
import org.beadwork.toolpath.Toolpath;
import org.jspecify.annotations.Nullable;

/** Takes one layer from its walls to its moves: regions, patterns, order, moves and speeds. */
final class LayerPlanner {
    private final int index;
    private final Setup setup;
    private final Printer printer;
    private final LayerStack stack;
    private final WalledLayers layers;
    private final List<Warning> warnings = new ArrayList<>();

    LayerPlanner(int index, Setup setup, LayerStack stack, WalledLayers layers) {
        this.index = index;
        this.setup = setup;
        this.printer = setup.printer();
        this.stack = stack;
        this.layers = layers;
    }

    /** Edited paths take the place of all that would be computed. */
    PlannedLayer plan(@Nullable List<Extrusion> edited, Relay<Cursor> cursors) {
        Walls walls = layers.walls(index);
        walls.outline()
                .repair()
                .filter(place -> stack.model() instanceof Mesh)
                .ifPresent(
                        place -> warnings.add(new Warning("surfaces that cross or touch were united", index, place)));
        List<Extrusion> paths = edited != null ? edited : paths();
        Islands islands = new Islands(walls.outline());
        Footing footing = layers.footing(index);
        Function<Cursor, PathOrder.Ordered> order =
                new PathOrder(setup, footing, layers.footing(index + 2)).prepare(paths, islands);
        Cursor start = cursors.take(index);
        PathOrder.Ordered ordered = order.apply(start);
        cursors.pass(index, ordered.end());

        Layer layer = walls.layer();
        List<Move> moves = new MoveBuilder(printer, layer, islands, footing, start.last())
                .build(stack.isFlat() ? List.of() : Stops.before(layer, setup), ordered.paths());
        Motion motion = time(printer, layer, moves, warnings::add);
        Motion constant = time(printer.with(setup, new ConstantSpeed()), layer, moves, warning -> {});
        return new PlannedLayer(
                walls, ordered.paths(), motion, Totals.of(motion, constant.seconds(), printer), warnings);
    }

    /** A flat outline stands for a layer from the middle of some part: it is not slowed to stick, or to cool. */
    private Motion time(Printer timed, Layer layer, List<Move> moves, Consumer<Warning> sink) {
        SpeedPlanner speeds = new SpeedPlanner(timed);
        return stack.isFlat()
                ? speeds.planWithoutCooling(new Layer(1, layer.z(), layer.height()), moves, sink)
                : speeds.plan(layer, moves, sink);
    }

    private List<Extrusion> paths() {
        List<Toolpath> walls = layers.printedWalls(index).paths();
        if (stack.isFlat()) {
            return walls.stream().map(Extrusion::wall).toList();
        }
        double width = Widths.preferred(setup);
        List<Extrusion> paths = new ArrayList<>();
        if (index == 0) {
            paths.addAll(Adhesion.around(layers.outlines().coarse(0), printer, warnings::add));
        }
        Regions regions = Regions.of(index, layers);
        Clipping.wallsBeside(walls, regions.overWalls(), width).forEach(wall -> paths.add(Extrusion.wall(wall)));
        Patterns patterns = new Patterns(setup);
        regions.regions().forEach(region -> paths.addAll(patterns.fill(region, index)));
        return index == 0 || paths.isEmpty() ? paths : new MidAir(stack, index, width).sortOut(paths, warnings::add);
    }
}
