package org.beadwork.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.flow.ConstantSpeed;
import org.beadwork.fabrication.gcode.Totals;
import org.beadwork.fabrication.infill.Adhesion;
import org.beadwork.fabrication.infill.Infill;
import org.beadwork.fabrication.plan.Cursor;
import org.beadwork.fabrication.plan.Islands;
import org.beadwork.fabrication.plan.Motion;
import org.beadwork.fabrication.plan.Move;
import org.beadwork.fabrication.plan.MoveBuilder;
import org.beadwork.fabrication.plan.PathOrder;
import org.beadwork.fabrication.plan.SpeedPlanner;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.Warning;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;

/** Takes one layer from its walls to its moves. */
final class LayerPlanner {
    private final Setup setup;
    private final Printer printer;
    private final LayerStack stack;
    private final @Nullable List<Extrusion> edited;
    private final List<Warning> warnings = new ArrayList<>();

    LayerPlanner(Setup setup, LayerStack stack, @Nullable List<Extrusion> edited) {
        this.setup = setup;
        this.printer = setup.printer();
        this.stack = stack;
        this.edited = edited;
    }

    PlannedLayer plan(Walls walls, Relay<Cursor> cursors) {
        int index = walls.layer().index();
        checkOutline(walls);
        List<Extrusion> paths = edited != null ? edited : paths(walls);
        Islands islands = new Islands(walls.outline());
        Function<Cursor, PathOrder.Ordered> order = new PathOrder(setup).prepare(paths, islands);
        Cursor start = cursors.take(index);
        PathOrder.Ordered ordered = order.apply(start);
        cursors.pass(index, ordered.end());

        List<Move> moves = MoveBuilder.build(ordered.paths(), islands, printer, start);
        Motion motion = time(printer, walls.layer(), moves, warnings::add);
        Motion constant = time(printer.with(new ConstantSpeed().create(setup)), walls.layer(), moves, warning -> {});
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

    private List<Extrusion> paths(Walls walls) {
        int index = walls.layer().index();
        List<Extrusion> paths = new ArrayList<>();
        if (index == 0 && !stack.isFlat()) {
            paths.addAll(Adhesion.around(stack.coarse(0), printer, warnings::add));
        }
        walls.fill().paths().forEach(path -> paths.add(Extrusion.wall(path)));
        if (!stack.isFlat()) {
            paths.addAll(new Infill(setup).fill(index, walls.fill().interior(), stack::coarse));
        }
        return paths;
    }

    private void checkOutline(Walls walls) {
        int index = walls.layer().index();
        walls.outline()
                .repair()
                .filter(place -> stack.model() instanceof Mesh)
                .ifPresent(
                        place -> warnings.add(new Warning("surfaces that cross or touch were united", index, place)));
        if (index == 0 || walls.fill().paths().isEmpty()) {
            return;
        }
        Islands below = new Islands(stack.outline(index - 1));
        double bead = Widths.preferred(setup);
        for (Polygon island : walls.outline().islands()) {
            if (island.getArea() > bead * bead && !below.touch(island)) {
                warnings.add(new Warning(
                        "an island starts in mid-air, and there are no supports; turn the part, or model one",
                        index,
                        island.getInteriorPoint().getCoordinate()));
            }
        }
    }
}
