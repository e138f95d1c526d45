package org.beadwork.geometry;

import org.beadwork.geometry.util.Decimals;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Something that the user should know, though the work goes on.
 *
 * @param layer the layer's index, or -1 if it is about the whole job
 * @param place where on that layer, if anywhere in particular
 */
public record Warning(String message, int layer, @Nullable Coordinate place) {
    public Warning(String message) {
        this(message, -1, null);
    }

    /** The same, with the name of what it is about. */
    public Warning about(String name) {
        return new Warning(name + ": " + message, layer, place);
    }

    @Override
    public String toString() {
        return (layer < 0 ? "" : "layer " + layer + ": ")
                + message
                + (place == null ? "" : ", near " + Decimals.place(place.x, place.y));
    }
}
