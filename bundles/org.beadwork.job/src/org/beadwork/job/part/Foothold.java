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

    private Foothold() {}

    /** The refusal of a part whose lowest beads touch neither the bed nor a support. */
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
        return new InputException("nothing of it lies on the bed" + (part.isSupported() ? " or on support" : "")
                + ", as it is too thin to print below " + height
                + " mm; turn it onto a flat face with --rotate, or lower it into the bed with --set sink=" + sink);
    }

    /** The foot is what the part and its support cover on the bed. */
    static Optional<Warning> check(PlacedPart part, Geometry foot) {
        double height = part.stack().bounds().maxZ();
        if (height < LOW_MM || foot.isEmpty()) {
            return Optional.empty();
        }
        Geometry held = Areas.offset(foot, Adhesion.brimMm(part.setupAt(0)));
        if (held.getArea() >= LEAST_MM2_PER_MM * height
                && MOST_SLENDER * new MinimumDiameter(held).getLength() >= height) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "its foothold of " + Decimals.of(held.getArea(), 0) + " mm2 is too small or too narrow for a height of "
                        + Decimals.of(height, 1) + " mm; set adhesion=brim or raft-layers=2, or use --orient auto",
                0,
                foot.getInteriorPoint().getCoordinate()));
    }
}
