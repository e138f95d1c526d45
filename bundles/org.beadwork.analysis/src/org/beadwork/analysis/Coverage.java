package org.beadwork.analysis;

import java.util.List;
import org.beadwork.geometry.Outline;
import org.beadwork.toolpath.Fill;
import org.locationtech.jts.geom.Coordinate;

/**
 * Overfill and underfill, by the bead model of the paper's appendix, summed along parallel scan lines.
 *
 * <p>A segment sweeps a disc from one site to the next. It deposits what it sweeps, less its last disc, which the next
 * segment starts from. Underfill is inside the outline and swept by nothing. Overfill is deposited more than once,
 * counted once for each extra time, or lies outside the outline. Whatever is thinner than 10 µm is left out, as the
 * paper's 5 µm morphological filter leaves it out.
 */
public record Coverage(double overfillMm2, double underfillMm2) {
    /** The shapes of the errors, as rings, to draw. */
    public record Regions(List<Coordinate[]> overfill, List<Coordinate[]> underfill) {}

    /** What is left for infill is not underfill. */
    public static Coverage of(Outline outline, Fill fill) {
        ScanLine.Runs over = new ScanLine.Runs(null);
        ScanLine.Runs under = new ScanLine.Runs(null);
        Scan.run(outline, fill, over, under);
        return new Coverage(over.area(), under.area());
    }

    public static Regions regions(Outline outline, Fill fill) {
        RunTracer over = new RunTracer();
        RunTracer under = new RunTracer();
        Scan.run(outline, fill, new ScanLine.Runs(over), new ScanLine.Runs(under));
        return new Regions(over.rings(), under.rings());
    }
}
