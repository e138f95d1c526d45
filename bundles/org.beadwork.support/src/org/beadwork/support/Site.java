package org.beadwork.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.beadwork.beading.Values;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.LayerSchedule;
import org.locationtech.jts.geom.Geometry;

/** What a style builds on: for each layer of support, what it has to hold and where it must not be. */
public final class Site {
    /** A gap that falls short by this is not made a layer wider. */
    private static final double GAP_SLACK_MM = 0.02;

    /** Support keeps this far to the side of the layers within the gap, so that the two do not meet at an edge. */
    private static final double GAP_CLEARANCE_MM = 0.2;

    /** The outlines that support keeps away from are no finer than this. */
    private static final double COARSE_MM = 0.04;

    /** Support keeps out of a slot with less room than this. A sliver in there would have no footing, and never come out. */
    private static final double SLOT_MM = 0.9;

    /** On the bed, support is this much wider all round. */
    private static final double PAD_MM = 2;

    /** What support keeps away from on a layer: the part, the others, and the layers within the gap that jut out. */
    private record Near(Geometry own, Geometry obstacles, List<Geometry> jutting) {}

    private final Scene scene;
    private final List<Overhang> overhangs = new ArrayList<>();
    private final List<Geometry> keepOuts;
    private final Shims shims;

    public Site(Scene scene) {
        this.scene = scene;
        List<Overhang> found = scene.forEach(
                scene.schedule().count(),
                layer -> layer <= scene.firstLayer() ? Overhang.NONE : new OverhangFinder(scene, layer).find());
        for (int layer = 0; layer < found.size(); layer++) {
            int top = holdingLayer(layer);
            if (top >= 0 && !found.get(layer).area().isEmpty()) {
                overhangs.addAll(Collections.nCopies(top + 1 - overhangs.size(), Overhang.NONE));
                overhangs.set(top, overhangs.get(top).plus(found.get(layer)));
            }
        }
        shims = new Shims(scene, found.size() > 1 && holdingLayer(1) < 0 ? found.get(1) : Overhang.NONE);
        // Along an upright wall, layer after layer has the same shapes near it.
        Map<Near, Geometry> known = new ConcurrentHashMap<>();
        keepOuts = scene.forEach(overhangs.size(), layer -> {
            Near near = near(layer);
            Geometry area = known.get(near);
            if (area == null) {
                area = keepOut(near);
                known.put(near, area);
            }
            return area;
        });
    }

    /** The highest layer that leaves the gap to a given one; negative if there is none. */
    public static int topUnder(LayerSchedule schedule, int layer, Values values) {
        int top = layer - 1;
        while (top >= 0 && !isGap(schedule, top, layer, values)) {
            top--;
        }
        return top;
    }

    /**
     * The layer whose support holds a given one. Near the bed the gap is narrowed, down to one layer of air. The second
     * layer has no room even for that, which a negative result says.
     */
    private int holdingLayer(int layer) {
        return Math.max(topUnder(scene.schedule(), layer, values()), layer > 1 ? 0 : -1);
    }

    private static boolean isGap(LayerSchedule schedule, int lower, int upper, Values values) {
        return schedule.bottom(upper) - schedule.top(lower) >= values.number(SupportSettings.GAP) - GAP_SLACK_MM;
    }

    private Near near(int layer) {
        LayerSchedule schedule = scene.schedule();
        double clearance = values().number(SupportSettings.CLEARANCE);
        List<Geometry> jutting = new ArrayList<>();
        for (int other = topUnder(schedule, layer, values()) + 1;
                other < schedule.count() && (other <= layer || holdingLayer(other) < layer);
                other++) {
            if (other != layer && OverhangFinder.mayJut(scene, other, layer, clearance - GAP_CLEARANCE_MM)) {
                jutting.add(coarse(other));
            }
        }
        return new Near(coarse(layer), scene.obstacles(layer), jutting);
    }

    private Geometry coarse(int layer) {
        return scene.outline(layer).simplified(COARSE_MM).geometry();
    }

    private Geometry keepOut(Near near) {
        double sideMm = values().number(SupportSettings.CLEARANCE) + SLOT_MM / 2;
        Geometry area = Areas.union(Areas.offset(near.own, sideMm), Areas.offset(near.obstacles, sideMm));
        for (Geometry jutting : near.jutting) {
            area = Areas.union(area, Areas.offset(jutting, GAP_CLEARANCE_MM + SLOT_MM / 2));
        }
        return Areas.offset(area, -SLOT_MM / 2);
    }

    public Scene scene() {
        return scene;
    }

    public Values values() {
        return scene.values();
    }

    /** The layers from the bed up to the highest that holds something. */
    public int layerCount() {
        return overhangs.size();
    }

    /** What support that ends on this layer holds. */
    public Overhang overhang(int layer) {
        return layer < layerCount() ? overhangs.get(layer) : Overhang.NONE;
    }

    /** The parts, with the gap and the clearance round them. */
    public Geometry keepOut(int layer) {
        return keepOuts.get(layer);
    }

    /** What of {@link #keepOut} support must not stand on either. */
    public Geometry noGround(int layer) {
        return values().text(SupportSettings.FROM).equals("bed")
                ? keepOut(layer)
                : Areas.offset(scene.obstacles(layer), values().number(SupportSettings.CLEARANCE));
    }

    /** What of an area is in the yard and clear of the parts. */
    public Geometry free(Geometry area, int layer) {
        return Areas.difference(inYard(area), keepOut(layer));
    }

    /** What of an area has a part under it, and is wide. It is laid dense, so that it bridges the part's slots and teeth. */
    public Geometry floor(Geometry area, int layer) {
        double width = SupportSettings.beadWidth(values());
        return layer == 0
                ? Areas.EMPTY
                : Areas.offset(Areas.offset(Areas.intersection(area, keepOut(layer - 1)), -width), 2 * width);
    }

    private Geometry inYard(Geometry area) {
        Geometry yard = scene.yard();
        return area.isEmpty() || yard.covers(area.getEnvelope()) ? area : Areas.intersection(area, yard);
    }

    /** The first layer of what stands on an area of the bed. */
    public SupportLayer pad(Geometry standing, SupportFill fill) {
        Geometry area = Areas.difference(free(Areas.offset(standing, PAD_MM), 0), shims.area());
        return fill.base(Areas.filter(area, standing::intersects), 0);
    }

    /** All the support, as a style builds it, with the {@link Shims} that hold the second layer. */
    public IntFunction<SupportLayer> build(SupportStyle style) {
        IntFunction<SupportLayer> built = layerCount() == 0 ? layer -> SupportLayer.NONE : style.build(this);
        return layer -> {
            SupportLayer own = layer < layerCount() ? built.apply(layer) : SupportLayer.NONE;
            return layer > 0
                    ? own
                    : new SupportLayer(
                            Stream.concat(own.paths().stream(), shims.paths().stream())
                                    .toList(),
                            Areas.union(own.foot(), shims.area()));
        };
    }
}
