package org.beadwork.fabrication.plan;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * What one layer hands to the next.
 *
 * @param seams where its closed outer walls started
 */
public record Cursor(double x, double y, List<Coordinate> seams) {
    /** The bed's front left corner, where a start script usually leaves the head. */
    public static final Cursor HOME = new Cursor(0, 0, List.of());
}
