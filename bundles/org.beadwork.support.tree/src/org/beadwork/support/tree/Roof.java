package org.beadwork.support.tree;

import java.util.List;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.EdgeDistance;
import org.beadwork.support.Site;
import org.beadwork.support.SupportFill;
import org.beadwork.support.SupportSettings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * What spreads the hold of the tips under a flat overhang, on one layer. Its lowest layer is a frame of a wall and ribs,
 * which bridge from tip to tip, and the interface lies on that.
 */
record Roof(Geometry area, EdgeDistance edge, List<Extrusion> paths) {
    /** What juts out by more than this many widths in one layer is too wide for a row of tips. */
    private static final double FLAT_WIDTHS = 2.5;

    /** For each layer, the flat overhang that it ends under; less what would have its roof lie on what must not bear it. */
    static List<Geometry> flats(Site site) {
        double width = SupportSettings.beadWidth(site.values());
        int dense = site.values().integer(SupportSettings.INTERFACE);
        return site.scene().forEach(site.layerCount(), layer -> {
            Geometry flat = site.overhang(layer).contactWiderThan(FLAT_WIDTHS * width);
            for (int below = Math.max(0, layer - dense - 1); below < layer && !flat.isEmpty(); below++) {
                flat = Areas.difference(flat, site.noGround(below));
            }
            return flat;
        });
    }

    /** For each layer. */
    static List<Roof> all(Site site, SupportFill fill, List<Geometry> flats) {
        double width = SupportSettings.beadWidth(site.values());
        int dense = site.values().integer(SupportSettings.INTERFACE);
        int count = site.layerCount();

        return site.scene().forEach(count, layer -> {
            Geometry area = site.free(Areas.union(flats.subList(layer, Math.min(count, layer + dense + 1))), layer);
            List<Extrusion> paths = area.isEmpty()
                    ? List.of()
                    : fill.fill(
                            area,
                            Areas.union(
                                    Areas.union(flats.subList(layer, Math.min(count, layer + dense))),
                                    site.floor(area, layer)));
            return new Roof(area, new EdgeDistance(area, width), paths);
        });
    }

    boolean covers(Coordinate point) {
        return edge.contains(point.x, point.y);
    }
}
