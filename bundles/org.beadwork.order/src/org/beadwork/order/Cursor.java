package org.beadwork.order;

import java.util.List;
import org.beadwork.toolpath.Toolpath;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * What one layer hands to the next.
 *
 * @param last the path that was printed last, at whose end the head stands; null before the first
 * @param seams where its closed outer walls started
 */
public record Cursor(@Nullable Toolpath last, List<Coordinate> seams) {
    public static final Cursor HOME = new Cursor(null, List.of());

    /** Before the first path it is the bed's front left corner, where a start script usually leaves the head. */
    public Coordinate head() {
        return last == null ? new Coordinate(0, 0) : last.end();
    }
}
