package org.beadwork.moves;

import java.util.ArrayList;
import java.util.List;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.Segments;
import org.locationtech.jts.geom.Coordinate;

/** Notes the head's moves as they are made, from where the last one ended. */
final class Head {
    /** A shorter move could not be written with a true width; it is added to the next one. */
    private static final double SHORTEST_MOVE_MM = 0.01;

    private final List<Move> moves = new ArrayList<>();
    private Coordinate place;
    private double z;
    private double owedArea;

    Head(Coordinate start, double z) {
        place = rounded(start.x, start.y);
        this.z = z;
    }

    List<Move> moves() {
        return moves;
    }

    Coordinate place() {
        return place;
    }

    double distanceTo(Coordinate other) {
        return Segments.distance(place, rounded(other.x, other.y));
    }

    void stand(Move.Action action, double filamentMm, Kind next) {
        go(action, place, filamentMm, next);
    }

    void changeHeight(double newZ, Kind next) {
        z = newZ;
        stand(Move.Action.CHANGE_HEIGHT, 0, next);
    }

    void go(Move.Action action, Coordinate to, double filamentMm, Kind next) {
        double length = distanceTo(to);
        place = rounded(to.x, to.y);
        owedArea = 0;
        moves.add(new Move(action, place.x, place.y, z, length, null, new Move.Bead(next, 0, 0), filamentMm));
    }

    /** Takes over a move that starts where the head is. */
    void follow(Move move) {
        moves.add(move);
        place = move.end();
        z = move.z();
    }

    /** The width follows from the stroke's area and the length that is really run, within the given bounds. */
    void lay(Stroke stroke, Kind kind, double overhang, double narrowestMm, double widestMm) {
        Coordinate to = rounded(stroke.x(), stroke.y());
        owedArea += stroke.area();
        double chord = Segments.distance(place, to);
        if (chord < SHORTEST_MOVE_MM) {
            return;
        }
        Arc arc = stroke.arc();
        if (arc != null) {
            Coordinate centre = rounded(arc.centreX(), arc.centreY());
            arc = Arc.between(place, to, centre.x, centre.y, arc.sweep() > 0);
        }
        double length = arc == null ? chord : arc.length(place);
        double width = Math.min(widestMm, Math.max(narrowestMm, owedArea / length));
        Move.Action action = width > 0 ? Move.Action.EXTRUDE : Move.Action.TRAVEL;
        moves.add(new Move(action, to.x, to.y, z, length, arc, new Move.Bead(kind, width, overhang), 0));
        place = to;
        owedArea = 0;
    }

    private static Coordinate rounded(double x, double y) {
        return new Coordinate(Decimals.round(x, Move.PLACES), Decimals.round(y, Move.PLACES));
    }
}
