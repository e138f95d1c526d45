package org.beadwork.job.part;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Islands;
import org.beadwork.geometry.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Deals with islands that have nothing under them.
 *
 * <p>Where a slope just grazes the plane of a layer, it leaves a crumb that joins the part a layer or two higher. Such
 * a part prints well, and better without the crumb, which would only stick to the nozzle; so it is left out. Any other
 * island is printed, and is a fault unless support holds it.
 */
final class MidAir {
    /** A crumb stays within this many widths across, until it joins the part. */
    private static final double CRUMB_WIDTHS = 8;

    /** It must join within this many layers. */
    static final int CRUMB_LAYERS = 3;

    private final LayerStack stack;
    private final int layer;
    private final double width;

    MidAir(LayerStack stack, int layer, double width) {
        this.stack = stack;
        this.layer = layer;
        this.width = width;
    }

    /** The paths, less those of crumbs. */
    List<Extrusion> sortOut(List<Extrusion> paths, Predicate<Coordinate> props, Consumer<HoldCheck.Fault> faults) {
        List<Extrusion> kept = new ArrayList<>(paths);
        Islands below = new Islands(stack.outline(layer - 1));
        for (Polygon island : stack.outline(layer).islands()) {
            if (below.touch(island) || isPropped(island, props)) {
                continue;
            }
            if (joinsSoon(island)) {
                kept.removeIf(path -> island.intersects(
                        Outline.FACTORY.createPoint(path.path().position(0))));
            } else if (island.getArea() > width * width || isCarriedOn(island)) {
                faults.accept(new HoldCheck.Fault(
                        "an island starts in mid-air",
                        Stream.concat(
                                        Stream.of(island.getInteriorPoint().getCoordinate()),
                                        Stream.of(island.getCoordinates()))
                                .toList()));
            }
        }
        return kept;
    }

    private static boolean isPropped(Polygon island, Predicate<Coordinate> props) {
        return props.test(island.getInteriorPoint().getCoordinate())
                || Stream.of(island.getCoordinates()).anyMatch(props);
    }

    /** Whether more is built on it, as on the point of a hanging cone. */
    private boolean isCarriedOn(Polygon island) {
        return new Islands(stack.outline(layer + CRUMB_LAYERS)).touch(island);
    }

    private boolean joinsSoon(Polygon start) {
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
