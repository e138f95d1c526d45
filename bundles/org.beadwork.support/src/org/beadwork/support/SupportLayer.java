package org.beadwork.support;

import java.util.List;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.geometry.Areas;
import org.locationtech.jts.geom.Geometry;

/**
 * The support on one layer.
 *
 * @param foot the area that it covers on the bed; empty on any other layer
 */
public record SupportLayer(List<Extrusion> paths, Geometry foot) {
    public static final SupportLayer NONE = new SupportLayer(List.of(), Areas.EMPTY);

    public static SupportLayer of(List<Extrusion> paths) {
        return new SupportLayer(paths, Areas.EMPTY);
    }
}
