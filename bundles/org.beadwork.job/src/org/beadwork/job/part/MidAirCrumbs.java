package org.beadwork.job.part;

import java.util.List;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Outline;
import org.locationtech.jts.geom.Geometry;

/**
 * Tells which islands in mid-air are only crumbs. Where a slope just grazes the plane of a layer, it leaves a crumb that
 * joins the part a layer or two higher. Such a part prints well, and better without the crumb, which would only stick to
 * the nozzle. The same holds for a speck that nothing is built on, and for a scrap of infill or support.
 */
final class MidAirCrumbs {
    /** A crumb stays within this many widths across, until it joins the part. */
    private static final double CRUMB_WIDTHS = 8;

    /** It must join within this many layers. */
    private static final int CRUMB_LAYERS = 3;

    /** A wall of no more than this many widths is a speck. */
    private static final double SPECK_WIDTHS = 2;

    /** Support of no more than this many widths is a scrap. Whatever then lacks its hold is found when its own layer is checked. */
    private static final double SUPPORT_SCRAP_WIDTHS = 25;

    private final LayerStack stack;
    private final int layer;
    private final double width;

    MidAirCrumbs(LayerStack stack, int layer, double width) {
        this.stack = stack;
        this.layer = layer;
        this.width = width;
    }

    /** Whether an island of beads that rests on nothing is best left out. */
    boolean isCrumb(List<Extrusion> island) {
        double length =
                island.stream().mapToDouble(bead -> bead.path().length()).sum();
        if (island.get(0).kind().isSupport()) {
            return length <= SUPPORT_SCRAP_WIDTHS * width;
        }
        if (island.stream().noneMatch(bead -> bead.kind().isWall())) {
            return length <= CRUMB_WIDTHS * width;
        }
        Geometry point = Outline.FACTORY.createPoint(island.get(0).path().position(0));
        Geometry outline = Areas.filter(stack.outline(layer).geometry(), point::intersects);
        return (!outline.isEmpty() && joinsSoon(outline)) || (length <= SPECK_WIDTHS * width && !isBuiltOn(point));
    }

    /** Whether the part goes on above a point, as it does above the tip of a hanging cone. */
    private boolean isBuiltOn(Geometry point) {
        return stack.outline(layer + CRUMB_LAYERS).islands().stream()
                .anyMatch(island -> island.isWithinDistance(point, SPECK_WIDTHS * width));
    }

    private boolean joinsSoon(Geometry start) {
        Geometry crumb = start;
        for (int above = layer + 1; above <= layer + CRUMB_LAYERS && isSmall(crumb); above++) {
            Geometry last = crumb;
            crumb = Areas.filter(stack.outline(above).geometry(), last::intersects);
            Geometry others = Areas.filter(stack.outline(above - 1).geometry(), other -> !other.intersects(last));
            if (!isSmall(Areas.filter(others, crumb::intersects))) {
                return true;
            }
        }
        return false;
    }

    private boolean isSmall(Geometry area) {
        return area.getEnvelopeInternal().maxExtent() <= CRUMB_WIDTHS * width;
    }
}
