package org.beadwork.gcode.check;

import java.util.List;
import java.util.stream.IntStream;
import org.beadwork.moves.Arc;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * One move, as a firmware would run it. A coordinate that is not known, as after homing, is NaN.
 *
 * @param inPlane whether it names X or Y, or is an arc
 * @param flatMm its length as seen from above
 * @param speed in mm/s
 * @param celsius what the nozzle has been waited for
 * @param bounds null if it is certain where the move starts
 */
record Step(
        Coordinate from,
        Coordinate to,
        @Nullable Arc arc,
        boolean inPlane,
        boolean inZ,
        double flatMm,
        double riseMm,
        double feedMm,
        double speed,
        double celsius,
        @Nullable Bounds bounds) {
    private static final double ARC_PIECE_MM = 0.5;

    /** A script's arc may be of any size. */
    private static final int MOST_ARC_PIECES = 5000;

    double lengthMm() {
        return Math.sqrt(flatMm * flatMm + riseMm * riseMm);
    }

    /** Straight lines that follow it closely; none if it is not known where it runs. */
    List<LineSegment> pieces() {
        if (Double.isNaN(from.x + from.y + to.x + to.y)) {
            return List.of();
        }
        Arc bend = arc;
        if (bend == null) {
            return List.of(new LineSegment(from, to));
        }
        double count = Math.min(MOST_ARC_PIECES, Math.ceil(flatMm / ARC_PIECE_MM));
        return IntStream.range(0, (int) count)
                .mapToObj(i -> new LineSegment(bend.turn(from, i / count), bend.turn(from, (i + 1) / count)))
                .toList();
    }
}
