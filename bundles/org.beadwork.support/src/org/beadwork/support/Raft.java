package org.beadwork.support;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.beadwork.geometry.Areas;
import org.locationtech.jts.geom.Geometry;

/** Dense layers under a part and its support. The layer between the raft and the part is air. */
public final class Raft {
    /** The raft reaches this far past the part. */
    private static final double MARGIN_MM = 3;

    private Raft() {}

    /** The given support, with the raft in place of its lowest layers. */
    public static IntFunction<SupportLayer> under(Scene scene, IntFunction<SupportLayer> support) {
        int first = scene.firstLayer();
        if (first == 0) {
            return support;
        }
        Geometry standing = Areas.union(
                Areas.offset(scene.outline(first).geometry(), MARGIN_MM),
                support.apply(0).foot());
        Geometry area = Areas.difference(
                Areas.intersection(standing, scene.yard()),
                Areas.offset(
                        Areas.union(IntStream.rangeClosed(0, first)
                                .mapToObj(scene::obstacles)
                                .toList()),
                        scene.values().number(SupportSettings.CLEARANCE)));
        SupportFill fill = new SupportFill(scene.values());
        return layer -> layer < first - 1 ? fill.base(area, layer) : support.apply(layer);
    }
}
