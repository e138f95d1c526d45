package org.beadwork.gcode.check;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.Bed;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.ScriptLimits;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.EdgeDistance;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.moves.Arc;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Checks where the head goes. The layers keep to the bed and out of its zones; a script may also use the travel beyond it. */
final class Reach {
    /** A coordinate may pass a limit by this much rounding. */
    private static final double ROUNDING_MM = 0.0005;

    /** A bed's outline stands for a curve, and a move along that may pass it by this much. */
    private static final double OUTLINE_SLACK_MM = 0.05;

    private final Bed bed;
    private final Consumer<Excess> excesses;
    private final Geometry hull;
    private final EdgeDistance toOutline;
    private final EdgeDistance toHull;
    private final double marginMm;
    private final boolean hasTravelBox;

    /** By axis: for the layers, and then for the scripts. */
    private final double[] least = new double[6];

    private final double[] most = new double[6];

    Reach(Printer printer, Consumer<Excess> excesses) {
        this.excesses = excesses;
        bed = printer.bed();
        hull = bed.outline().convexHull();
        toOutline = new EdgeDistance(bed.outline(), 1);
        toHull = new EdgeDistance(hull, 1);
        marginMm = printer.get(ScriptLimits.MARGIN);
        Box box = bed.volume();
        Values values = printer.values();
        for (int axis = 0; axis < 3; axis++) {
            least[axis] = box.min(axis);
            most[axis] = axis == 2 ? printer.highestZ() : box.max(axis);
            least[3 + axis] = ScriptLimits.least(printer, axis);
            most[3 + axis] = ScriptLimits.most(printer, axis);
        }
        hasTravelBox = Stream.of(ScriptLimits.LEAST, ScriptLimits.MOST)
                .flatMap(limits -> limits.stream().limit(2))
                .anyMatch(limit -> !Double.isNaN(values.numberOr(limit, Double.NaN)));
    }

    void checkInLayer(Step step) {
        checkBox(step, 0);
        if (bed.isPlain() || !step.inPlane()) {
            return;
        }
        List<LineSegment> pieces = step.pieces();
        if (pieces.isEmpty()) {
            requireOnBed(step.to());
        }
        for (LineSegment piece : pieces) {
            if ((step.feedMm() > 0 ? toOutline : toHull).outside(piece.p1.x, piece.p1.y) > OUTLINE_SLACK_MM) {
                throw new InputException(
                        Decimals.place(piece.p1.x, piece.p1.y) + " is off the bed; keep every move within its outline");
            }
            if (bed.detours().isBlocked(piece.p0, piece.p1)) {
                throw new InputException(
                        "it enters a zone of " + Bed.KEEP_OUT.key() + "; keep every move out of those");
            }
        }
    }

    /** Of a move from an unknown place, at least the end can be checked. */
    private void requireOnBed(Coordinate end) {
        if (bed.area().distance(Outline.FACTORY.createPoint(end)) > OUTLINE_SLACK_MM) {
            throw new InputException(Decimals.place(end.x, end.y) + " is off the bed, or in a zone of "
                    + Bed.KEEP_OUT.key() + "; keep every move on the free part of the bed");
        }
    }

    void checkInScript(Step step) {
        if (bed.outline().isRectangle() || hasTravelBox || !step.inPlane()) {
            checkBox(step, 3);
            return;
        }
        if (step.inZ()) {
            checkEnd(step, 2, 3);
        }
        Bounds bounds = step.bounds();
        Stream.concat(
                        Stream.concat(step.pieces().stream().map(piece -> piece.p1), Stream.of(step.to()))
                                .filter(point -> !Double.isNaN(point.x + point.y))
                                .map(Outline.FACTORY::createPoint),
                        Stream.ofNullable(bounds)
                                .map(known ->
                                        Outline.FACTORY.toGeometry(known.end().plan())))
                .mapToDouble(hull::distance)
                .filter(beyond -> beyond > marginMm + OUTLINE_SLACK_MM)
                .max()
                .ifPresent(beyond -> excesses.accept(new Excess(
                        "it goes " + Decimals.of(beyond, 3) + " mm off the bed; keep to the bed, or raise "
                                + ScriptLimits.MARGIN.key(),
                        ScriptLimits.MARGIN,
                        beyond)));
    }

    /** The offset picks the limits of the layers or of the scripts. An arc is checked along its whole length. */
    private void checkBox(Step step, int offset) {
        Arc arc = step.arc();
        if (arc != null) {
            Envelope box = arc.bounds(step.from());
            checkAxis(0, box.getMinX(), offset);
            checkAxis(0, box.getMaxX(), offset);
            checkAxis(1, box.getMinY(), offset);
            checkAxis(1, box.getMaxY(), offset);
        }
        if (step.inPlane()) {
            checkEnd(step, 0, offset);
            checkEnd(step, 1, offset);
        }
        if (step.inZ()) {
            checkEnd(step, 2, offset);
        }
    }

    /** A relative move from an unknown place is refused if it leaves the limits from wherever it starts. */
    private void checkEnd(Step step, int axis, int offset) {
        double given = step.to().getOrdinate(axis);
        Bounds bounds = step.bounds();
        if (!Double.isNaN(given)) {
            checkAxis(axis, given, offset);
        }
        if (bounds != null && bounds.end().min(axis) > most[offset + axis]) {
            checkAxis(axis, bounds.end().min(axis), offset, bounds.end().size(axis) > 0 ? "at least " : "");
        } else if (bounds != null && bounds.end().max(axis) < least[offset + axis]) {
            checkAxis(axis, bounds.end().max(axis), offset, bounds.end().size(axis) > 0 ? "at most " : "");
        }
    }

    private void checkAxis(int axis, double value, int offset) {
        checkAxis(axis, value, offset, "");
    }

    private void checkAxis(int axis, double value, int offset, String qualifier) {
        boolean isLow = value < least[offset + axis] - ROUNDING_MM;
        if (isLow || value > most[offset + axis] + ROUNDING_MM) {
            Parameter limit = (isLow ? ScriptLimits.LEAST : ScriptLimits.MOST).get(axis);
            excesses.accept(new Excess(
                    "XYZ".charAt(axis) + " is " + qualifier + Decimals.of(value, 3) + ", outside the build volume of "
                            + bed.volume().size() + "; keep every move within it"
                            + (offset == 0 ? "" : ", or set " + limit.key() + " if the machine can go there"),
                    limit,
                    value));
        }
    }
}
