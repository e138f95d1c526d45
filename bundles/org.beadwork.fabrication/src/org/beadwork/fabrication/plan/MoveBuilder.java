package org.beadwork.fabrication.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.plan.Move.Action;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;

/** Turns ordered paths into moves: travel between them, retraction where it leaves the part, and even pieces. */
public final class MoveBuilder {
    /** G-code has one width for a move, so a segment whose width varies is cut into pieces no longer than this. */
    private static final double PIECE_MM = 0.2;

    /** Pieces in a row whose widths differ by less than this stay one move. */
    private static final double SAME_WIDTH_MM = 0.001;

    /** A shorter move could not be written with a true width; it is added to the next one. */
    private static final double SHORTEST_MOVE_MM = 0.01;

    /** A hop to the neighbouring bead, up to this many widths, needs no retraction even off the part. */
    private static final double HOP = 2;

    /** Travel keeps this many widths from the outline where it can; an outer wall's middle is further than that. */
    private static final double CLEARANCE = 0.3;

    private final Islands islands;
    private final double width;
    private final boolean retracts;
    private final Map<Integer, Comb> combs = new HashMap<>();
    private final List<Move> moves = new ArrayList<>();
    private double x;
    private double y;

    private MoveBuilder(Islands islands, Printer printer, Cursor start) {
        this.islands = islands;
        width = Widths.preferred(printer.values());
        retracts = printer.get(Machine.RETRACTION) > 0;
        x = Decimals.round(start.x(), Move.PLACES);
        y = Decimals.round(start.y(), Move.PLACES);
    }

    /** The moves start and end with the filament primed. */
    public static List<Move> build(List<Extrusion> paths, Islands islands, Printer printer, Cursor start) {
        MoveBuilder builder = new MoveBuilder(islands, printer, start);
        for (Extrusion extrusion : paths) {
            builder.travel(extrusion.path().position(0), extrusion.kind());
            builder.extrude(extrusion.path(), extrusion.kind());
        }
        return builder.moves;
    }

    private void travel(Coordinate to, Kind kind) {
        boolean first = moves.isEmpty();
        List<Coordinate> route = routeInside(new Coordinate(x, y), to);
        boolean retract = retracts && route.isEmpty();
        if (retract) {
            add(Action.RETRACT, x, y, 0, kind);
        }
        if (first) {
            add(Action.RISE, x, y, 0, kind);
        }
        for (Coordinate point : route.isEmpty() ? List.of(to) : route) {
            // A layer always says where it starts, so that it does not rest on what came before.
            if (first || distanceTo(point.x, point.y) > 0) {
                add(Action.TRAVEL, point.x, point.y, 0, kind);
            }
        }
        if (retract) {
            add(Action.PRIME, x, y, 0, kind);
        }
    }

    private List<Coordinate> routeInside(Coordinate from, Coordinate to) {
        int island = islands.locate(from.x, from.y);
        if (island != islands.locate(to.x, to.y)) {
            return List.of();
        }
        if (island < 0) {
            return from.distance(to) <= HOP * width ? List.of(to) : List.of();
        }
        return combs.computeIfAbsent(island, i -> new Comb(islands.get(i), CLEARANCE * width))
                .route(from, to);
    }

    private void extrude(Toolpath path, Kind kind) {
        for (int i = 0; i < path.segmentCount(); i++) {
            int j = path.after(i);
            double change = path.width(j) - path.width(i);
            int pieces = (int) Math.max(
                    1,
                    Math.min(Math.ceil(path.distance(i, j) / PIECE_MM), Math.ceil(Math.abs(change) / SAME_WIDTH_MM)));
            for (int k = 1; k <= pieces; k++) {
                double toX = path.x(i) + (path.x(j) - path.x(i)) * k / pieces;
                double toY = path.y(i) + (path.y(j) - path.y(i)) * k / pieces;
                double mean = path.width(i) + change * (k - 0.5) / pieces;
                if (distanceTo(toX, toY) >= SHORTEST_MOVE_MM) {
                    add(mean > 0 ? Action.EXTRUDE : Action.TRAVEL, toX, toY, mean, kind);
                }
            }
        }
    }

    private double distanceTo(double toX, double toY) {
        double dx = Decimals.round(toX, Move.PLACES) - x;
        double dy = Decimals.round(toY, Move.PLACES) - y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    private void add(Action action, double toX, double toY, double beadWidth, Kind kind) {
        double length = distanceTo(toX, toY);
        x = Decimals.round(toX, Move.PLACES);
        y = Decimals.round(toY, Move.PLACES);
        moves.add(new Move(action, x, y, length, beadWidth, kind));
    }
}
