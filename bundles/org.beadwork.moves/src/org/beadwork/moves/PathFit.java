package org.beadwork.moves;

import java.util.List;
import java.util.stream.IntStream;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Kind;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.toolpath.Toolpath;

/** Turns a path into strokes, by the printer's settings. */
final class PathFit {
    /** Where the width varies, a move may end every so often, or with every such change of width. */
    private static final double CANDIDATE_STEP_MM = 0.11;

    private static final double CANDIDATE_WIDTH_STEP_MM = 0.01;

    /** What does not show may stray this many times as far as an outer wall. */
    private static final double HIDDEN_TOLERANCE = 2;

    /** An error costs this many times less in the turns of infill than in a wall, so a move is dearer there. */
    private static final double INFILL_PRICE = 8;

    /** The same for the wall beside sparse infill, whose inner edge has nothing to meet. */
    private static final double LAST_WALL_PRICE = 2.5;

    /** The same for the adaptive beads of a skin, which then take about as many moves as its lines would. */
    private static final double SKIN_BEAD_PRICE = 3;

    private final boolean fits;
    private final boolean arcs;
    private final double toleranceMm;
    private final double moveSeconds;
    private final double wallSpeed;
    private final double infillSpeed;

    PathFit(Printer printer) {
        fits = printer.values().isOn(Controls.FIT_MOVES);
        arcs = printer.writesArcs();
        toleranceMm = printer.get(Controls.MOVE_TOLERANCE);
        moveSeconds = MoveBudget.secondsPerMove(printer);
        wallSpeed = printer.get(Machine.WALL_SPEED);
        infillSpeed = printer.get(Machine.INFILL_SPEED);
    }

    private static double priceFactor(Kind kind, boolean besideSparse) {
        if (kind.isWall()) {
            return besideSparse ? LAST_WALL_PRICE : 1;
        }
        return kind.isAdaptive() ? SKIN_BEAD_PRICE : INFILL_PRICE;
    }

    List<Stroke> strokes(Toolpath path, Kind kind, boolean besideSparse) {
        if (!fits) {
            return Stroke.paperPieces(path);
        }
        Toolpath sites = Stroke.cut(path, CANDIDATE_STEP_MM, CANDIDATE_WIDTH_STEP_MM);
        double tolerance = toleranceMm * (kind == Kind.OUTER_WALL ? 1 : HIDDEN_TOLERANCE);
        double price = LineFit.price(toleranceMm) * priceFactor(kind, besideSparse);
        LineFit lines =
                new LineFit(sites, tolerance, moveSeconds * (kind.isAdaptive() ? wallSpeed : infillSpeed), price);
        if (arcs) {
            return new ArcFit(sites, lines, tolerance, price).strokes();
        }
        int[] ends = lines.ends();
        return IntStream.range(1, ends.length)
                .mapToObj(i -> Stroke.of(sites, ends[i - 1], ends[i], null))
                .toList();
    }
}
