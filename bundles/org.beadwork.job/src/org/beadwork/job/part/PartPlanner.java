package org.beadwork.job.part;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Islands;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Warning;
import org.beadwork.job.Relay;
import org.beadwork.job.settings.Setup;
import org.beadwork.moves.Move;
import org.beadwork.moves.MoveBuilder;
import org.beadwork.moves.Stops;
import org.beadwork.order.Cursor;
import org.beadwork.order.PathOrder;
import org.beadwork.patterns.Adhesion;

/** Takes a part's layers from their paths to their moves, and warns of those that are not held. It serves many threads. */
final class PartPlanner implements PartLayers {
    private final PlacedPart part;
    private final Filling filling;
    private final HoldWarnings holds;
    private final boolean alone;
    private final VaseTurns vase;
    private final Relay<Cursor> cursors;

    /**
     * The layers from the first on must be started in order.
     *
     * @param alone whether it is the one object on the bed, which then has the skirt and the pauses for its own
     */
    PartPlanner(PlacedPart part, Filling filling, boolean alone, int first) {
        this.part = part;
        this.filling = filling;
        this.alone = alone;
        holds = new HoldWarnings(part, first);
        vase = new VaseTurns(part, filling::walls, alone);
        cursors = new Relay<>(first, Cursor.HOME);
    }

    @Override
    public PartLayer plan(int index) {
        return part.guarded(index, () -> {
            FilledLayer filled = filling.layer(index);
            return vase.rises(index) ? planTurn(index, filled) : planLevel(index, filled);
        });
    }

    @Override
    public void finished(int index) {
        filling.finished(index);
    }

    private PartLayer planTurn(int index, FilledLayer filled) {
        Walls walls = filled.walls();
        Cursor start = cursors.take(index);
        List<Extrusion> paths = vase.paths(index, start);
        cursors.pass(index, new Cursor(paths.get(paths.size() - 1).path(), List.of()));
        List<Warning> warnings = new ArrayList<>();
        holds.report(index, filled, warnings::add);
        return new PartLayer(
                part,
                walls,
                paths,
                vase.moves(index, paths, filled.footing(), start),
                filled.sparse(),
                Areas.EMPTY,
                filled.lacksFoothold(),
                warnings);
    }

    private PartLayer planLevel(int index, FilledLayer filled) {
        Setup setup = part.setupAt(index);
        Walls walls = filled.walls();
        List<Warning> warnings = new ArrayList<>(filled.warnings());
        List<Extrusion> paths = withAdhesion(index, filled, warnings::add);
        Islands islands = new Islands(walls.outline());
        Function<Cursor, PathOrder.Ordered> order =
                new PathOrder(setup, filled.footing(), filled.above()).prepare(paths, islands);
        Cursor start = cursors.take(index);
        PathOrder.Ordered ordered = order.apply(start);
        cursors.pass(index, ordered.end());
        MoveBuilder builder = new MoveBuilder(setup.printer(), walls.layer(), islands, filled.footing(), start.last());
        List<Move> moves;
        if (alone) {
            moves = builder.build(
                    part.stack().isFlat() ? List.of() : Stops.before(walls.layer(), setup), ordered.joined());
        } else {
            moves = paths.isEmpty()
                    ? List.of()
                    : builder.visit(ordered.joined()).moves();
        }
        holds.report(index, filled, warnings::add);

        return new PartLayer(
                part,
                walls,
                ordered.paths(),
                moves,
                filled.sparse(),
                filled.supportFoot(),
                filled.lacksFoothold(),
                warnings);
    }

    /** On a plate of several objects, the skirt is the plate's. */
    private List<Extrusion> withAdhesion(int index, FilledLayer filled, Consumer<Warning> warnings) {
        boolean adds = index == 0
                && alone
                && !part.stack().isFlat()
                && part.editedPaths(index).isEmpty();
        List<Extrusion> loops = adds
                ? Adhesion.around(Outline.of(filled.foot()), part.setupAt(index).printer(), warnings)
                : List.of();
        return Stream.concat(loops.stream(), filled.paths().stream())
                .filter(path -> alone || path.kind() != Kind.SKIRT)
                .toList();
    }
}
