package org.beadwork.support.lines;

import java.util.ArrayList;
import java.util.List;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.EdgeDistance;
import org.beadwork.geometry.Outline;
import org.beadwork.support.Site;
import org.beadwork.support.SupportFill;
import org.beadwork.support.SupportSettings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/**
 * Finds where a column needs a strut: a short wall from one rib to the next, all the way down. A point or an edge of the
 * part that hangs down into a column would otherwise start between two ribs, and so would the column's wall round it. A
 * flat face needs none, as it lies on the interface.
 */
final class Struts {
    /** What starts within this many widths of the column's edge rests on its wall. */
    private static final double WALL_WIDTHS = 1.25;

    /** The same for what starts this near to the interface. */
    private static final double INTERFACE_WIDTHS = 1.5;

    /** What starts over a strip of under this many widths still has the wall or the interface beside it. */
    private static final double LEAST_WIDTHS = 0.4;

    private Struts() {}

    /**
     * For each layer, a point of each strut that passes through it.
     *
     * @param flats for each layer, where it is the top of an interface
     */
    static List<List<Coordinate>> of(Site site, SupportFill fill, List<Geometry> columns, List<Geometry> flats) {
        double width = SupportSettings.beadWidth(site.values());
        List<List<Polygon>> starts = site.scene().forEach(columns.size(), layer -> {
            List<Polygon> all = Outline.polygons(
                    Areas.filter(site.overhang(layer).islands(), island -> Areas.meanWidth(island) < width));
            if (layer + 1 < columns.size()) {
                all.addAll(openings(columns.get(layer), columns.get(layer + 1), flats.get(layer), width));
            }
            return all;
        });
        List<List<Coordinate>> struts = new ArrayList<>();
        List<Coordinate> standing = new ArrayList<>();
        for (int layer = columns.size() - 1; layer >= 0; layer--) {
            if (!standing.isEmpty()) {
                EdgeDistance column = new EdgeDistance(columns.get(layer), width);
                standing.removeIf(point -> !column.contains(point.x, point.y));
            }
            for (Polygon start : starts.get(layer)) {
                fill.addStrutsUnder(start, standing);
            }
            struts.add(0, List.copyOf(standing));
        }
        return struts;
    }

    /** Where the column above opens round the part, over ribs that have no interface on them. */
    private static List<Polygon> openings(Geometry column, Geometry above, Geometry flat, double width) {
        if (!reachesInto(above, column, WALL_WIDTHS * width)) {
            return List.of();
        }
        Geometry bare = Areas.difference(Areas.roughOffset(column, -WALL_WIDTHS * width), above);
        Geometry unheld = Areas.difference(bare, Areas.roughOffset(flat, INTERFACE_WIDTHS * width));
        return Outline.polygons(Areas.filter(unheld, start -> Areas.meanWidth(start) > LEAST_WIDTHS * width));
    }

    /** A quick look at the corners, and the middles of the sides, which spares most layers the offsets. */
    private static boolean reachesInto(Geometry above, Geometry column, double depthMm) {
        EdgeDistance edge = new EdgeDistance(column, 2 * depthMm);
        for (Coordinate[] ring : Outline.rings(above)) {
            for (int i = 1; i < ring.length; i++) {
                Coordinate middle = LineSegment.midPoint(ring[i - 1], ring[i]);
                if (Math.min(edge.outside(ring[i].x, ring[i].y), edge.outside(middle.x, middle.y)) < -depthMm) {
                    return true;
                }
            }
        }
        return false;
    }
}
