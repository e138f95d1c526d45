package org.beadwork.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beadwork.geometry.util.Decimals;
import org.locationtech.jts.geom.Coordinate;

/**
 * The moves that print one object's layer on a plate of several. They start and end retracted, and say their own height
 * and starting point; so they can be shifted to any copy, and a firmware can skip them to cancel the object.
 */
public record Visit(List<Move> moves) {
    /** The moves, shifted by whole micrometres, for a head that stands at the given place. */
    public List<Move> from(Coordinate head, double dx, double dy) {
        List<Move> shifted = new ArrayList<>(moves.size());
        boolean arrived = false;
        for (Move move : moves) {
            boolean arrives = !arrived && move.action() == Move.Action.TRAVEL;
            arrived |= arrives;
            double x = arrived ? Decimals.round(move.x() + dx, Move.PLACES) : head.x;
            double y = arrived ? Decimals.round(move.y() + dy, Move.PLACES) : head.y;
            Arc arc = move.arc();
            shifted.add(new Move(
                    move.action(),
                    x,
                    y,
                    move.z(),
                    arrives ? head.distance(new Coordinate(x, y)) : move.length(),
                    arc == null ? null : new Arc(arc.centreX() + dx, arc.centreY() + dy, arc.sweep()),
                    move.bead(),
                    move.filamentMm()));
        }
        return shifted;
    }

    /** For the first visit of a print, which finds the filament primed. */
    public Visit retractingFirst(double retractionMm) {
        Move first = moves.get(0);
        Move retract =
                new Move(Move.Action.RETRACT, first.x(), first.y(), first.z(), 0, null, first.bead(), -retractionMm);
        return retractionMm == 0
                ? this
                : new Visit(Stream.concat(Stream.of(retract), moves.stream()).toList());
    }

    /** For the last one, as an end script does its own retracting. */
    public Visit endingPrimed() {
        int end = moves.size();
        while (moves.get(end - 1).filamentMm() < 0) {
            end--;
        }
        return new Visit(moves.subList(0, end));
    }
}
