package org.beadwork.regions;

import org.beadwork.geometry.Heading;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * An area inside the walls, and what it is.
 *
 * @param heading the direction in which a bridge's lines find a hold; null where any will do
 */
public record Region(Role role, Geometry area, @Nullable Heading heading) {
    public enum Role {
        SPARSE,
        /** Skin that is hidden, or that lies on the bed. */
        SOLID,
        /** Skin that shows from above. */
        TOP,
        /** The first skin over sparse infill, which has to bridge from one of its lines to the next. */
        OVER_INFILL,
        /** Skin over air. */
        BRIDGE
    }
}
