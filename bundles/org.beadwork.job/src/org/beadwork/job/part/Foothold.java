package org.beadwork.job.part;

import java.util.Optional;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.LayerSchedule;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.job.settings.PartSettings;
import org.beadwork.patterns.Adhesion;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Geometry;

/** Judges whether what a part has on the bed will keep it there. */
public final class Foothold {
    /** The nozzle's drag has a longer lever on a taller part, which needs this area for each millimetre of height. */
    private static final double LEAST_MM2_PER_MM = 0.8;

    /** A part that is more times as tall as its foot is wide tips over. */
    private static final double MOST_SLENDER = 15;

    /** Under this height any foot will do. */
    private static final double LOW_MM = 8;

    /** Support steadies a part only if it reaches at least this far above the part's lowest beads. */
    private static final double CRADLE_MM = 1;

    private Foothold() {}

    /** The refusal of a part whose lowest beads are held neither by the bed nor by support. */
    public static InputException missing(PlacedPart part) {
        LayerStack stack = part.stack();
        int first = part.firstPrintedLayer();
        if (first == stack.firstLayer()) {
            return new InputException("nothing of it lies on its raft, as the raft has no room there; "
                    + "move it away from the other parts and the edge of the bed, or set raft-layers=0");
        }
        LayerSchedule schedule = stack.schedule();
        String height = Decimals.of(schedule.bottom(first) - schedule.bottom(stack.firstLayer()), 3);
        String sink = Decimals.of(part.setup().number(PartSettings.SINK) + Double.parseDouble(height), 3);
        return new InputException("nothing of it lies on the bed, as it is too thin to print below " + height + " mm"
                + (part.isSupported() ? ", and support cannot hold it" : "")
                + "; turn it onto a flat face with --rotate, or lower it into the bed with --set sink=" + sink);
    }

    /**
     * Warns of a part that would be knocked over. The warning is about layer 0 unless the part only balances above the bed.
     *
     * @param foot what the part and its support cover on the bed
     * @param supportTopMm the height of its highest support
     */
    static Optional<Warning> check(PlacedPart part, Geometry foot, double supportTopMm) {
        LayerStack stack = part.stack();
        int first = part.firstPrintedLayer();
        if (stack.bounds().maxZ() < LOW_MM || first == stack.count()) {
            return Optional.empty();
        }
        if (first > 0 && supportTopMm < stack.schedule().bottom(first) + CRADLE_MM) {
            // A wide raft or pad is no help to a part that only balances on it.
            return check(
                    part, stack.outline(first).geometry(), first, "turn it onto a flat face, or use --orient auto");
        }
        return check(
                part,
                Areas.offset(foot, Adhesion.brimMm(part.setupAt(0))),
                0,
                "set adhesion=brim, or use --orient auto");
    }

    private static Optional<Warning> check(PlacedPart part, Geometry held, int layer, String remedy) {
        double height = part.stack().bounds().maxZ();
        if (held.isEmpty()
                || (held.getArea() >= LEAST_MM2_PER_MM * height
                        && MOST_SLENDER * new MinimumDiameter(held).getLength() >= height)) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "its foothold of " + Decimals.of(held.getArea(), 0) + " mm2 is too small or too narrow for a height of "
                        + Decimals.of(height, 1) + " mm; " + remedy,
                layer,
                held.getInteriorPoint().getCoordinate()));
    }
}
