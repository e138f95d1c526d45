package org.beadwork.gcode.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.ScriptKind;
import org.beadwork.moves.Move;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Finds where the first layer would be printed over the line that the start script lays to prime the nozzle. */
public final class Priming {
    /** What is fed higher up falls off as a loose thread. */
    private static final double HIGHEST_MM = 1;

    /** A line that is laid lower spreads no wider than at this height. */
    private static final double LOWEST_MM = 0.2;

    private record Line(LineSegment middle, double widthMm) {}

    private final List<Line> lines = new ArrayList<>();
    private final Envelope bounds = new Envelope();

    /** The script is filled in, and starts in the printer's modes. */
    public Priming(String startScript, Printer printer) {
        Simulator simulator =
                new Simulator(printer, step -> add(step, printer.filamentAreaMm2()), (limit, celsius) -> {});
        simulator.run(
                startScript,
                ScriptKind.START.key() + " of " + printer.profile().source().origin(),
                0);
    }

    private void add(Step step, double filamentAreaMm2) {
        if (step.feedMm() > 0 && step.flatMm() > 0 && step.to().z <= HIGHEST_MM) {
            double width = step.feedMm() * filamentAreaMm2 / step.flatMm() / Math.max(LOWEST_MM, step.to().z);
            for (LineSegment piece : step.pieces()) {
                lines.add(new Line(piece, width));
                Envelope box = new Envelope(piece.p0, piece.p1);
                box.expandBy(width);
                bounds.expandToInclude(box);
            }
        }
    }

    /** The first place where a bead of these moves touches it. */
    public Optional<Coordinate> clash(List<Move> moves) {
        for (int i = 1; i < moves.size(); i++) {
            Move move = moves.get(i);
            LineSegment bead = new LineSegment(moves.get(i - 1).end(), move.end());
            for (Line line : move.extrudes() && bounds.intersects(bead.p0, bead.p1) ? lines : List.<Line>of()) {
                if (line.middle.distance(bead) < (line.widthMm + move.width()) / 2) {
                    return Optional.of(bead.closestPoints(line.middle)[0]);
                }
            }
        }
        return Optional.empty();
    }
}
