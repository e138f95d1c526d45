package org.beadwork.support.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** A branch as it grows down from its tip, until it lands or merges into an older one. */
final class Branch {
    /** The tip's radius in widths. Two beads fill it. */
    private static final double TIP_WIDTHS = 1.45;

    /**
     * The middle of its ring has this radius, times the root of the millimetres below its tip. A push of the nozzle on
     * the tip then strains every ring alike, so that no material is spent where the branch would not break anyway.
     */
    private static final double STRENGTH_ROOT_MM = 0.38;

    /** Far below the tip it would sway before it broke. There the radius is this share of the depth. */
    private static final double STIFFNESS_TAPER = 0.048;

    /** The radius changes by at most this for each millimetre down, so that each ring rests on the next. */
    private static final double STEEPEST_TAPER = 0.3;

    /** Toward the bed it flares by this, and by this share of how far its load is off its middle. */
    private static final double FLARE_MM = 0.6;

    private static final double FLARE_FOR_LEVER = 0.25;

    final int topLayer;

    /** From the top layer down. */
    final List<Disc> discs = new ArrayList<>();

    Coordinate centre;
    double radius;
    int tips = 1;

    /** Where it is heading for, on the floor of its storey. */
    Coordinate goal;

    private final double width;
    private final double topMm;
    private double leastRadius;
    private Coordinate load;
    private @Nullable Branch trunk;
    private boolean groundless;

    Branch(Coordinate tip, int topLayer, double topMm, double width) {
        this.topLayer = topLayer;
        this.topMm = topMm;
        this.width = width;
        centre = tip;
        goal = tip;
        load = tip;
        radius = TIP_WIDTHS * width;
    }

    /** Gets thicker on going down by one layer, to the given height. */
    void thicken(double z, double dropMm) {
        double depthMm = topMm - z;
        double usual = width / 2 + Math.max(STRENGTH_ROOT_MM * Math.sqrt(depthMm), STIFFNESS_TAPER * depthMm);
        double flare = FLARE_MM + FLARE_FOR_LEVER * centre.distance(load) - STEEPEST_TAPER * z;
        radius = Math.max(
                radius, Math.min(Math.max(leastRadius, usual + Math.max(0, flare)), radius + STEEPEST_TAPER * dropMm));
    }

    /** It cannot take in a thicker branch before it is as thick, as that one's ring would then stand on air. */
    void makeRoomFor(Branch other) {
        leastRadius = Math.max(leastRadius, other.radius);
    }

    void absorb(Branch other) {
        load = new LineSegment(load, other.load).pointAlong((double) other.tips / (tips + other.tips));
        tips += other.tips;
        other.trunk = this;
    }

    boolean hasMerged() {
        return trunk != null;
    }

    /** It has come down on what it must not stand on. */
    void abandon() {
        groundless = true;
    }

    boolean stands() {
        Branch root = this;
        for (Branch next = trunk; next != null; next = next.trunk) {
            root = next;
        }
        return !root.groundless;
    }
}
