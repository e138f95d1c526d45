package org.beadwork.regions;

import java.util.ArrayList;
import java.util.List;
import org.beadwork.fabrication.Footing;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.IndexedArea;
import org.beadwork.geometry.Outline;
import org.locationtech.jts.geom.Geometry;

/**
 * Divides the inside of a layer. Bridges over air come first; then the first skin over sparse infill; then the top
 * skin; what remains of the skin is solid, and the rest is sparse.
 *
 * @param regions they do not overlap
 * @param overWalls where a bridge takes the place of the inner walls
 */
public record Regions(List<Region> regions, Geometry overWalls) {
    /** Sparse infill of a smaller mean width, beside skin, is not worth its own lines. In widths. */
    private static final double SPARSE_SCRAP_WIDTHS = 2.5;

    /** The same for solid skin beside top skin or a bridge, which only cost time if they take it over. */
    private static final double SOLID_SCRAP_WIDTHS = 5;

    /** Between ribs that are more than this many widths apart, a speck of skin may well touch none. */
    private static final double WIDE_SPACING_WIDTHS = 8;

    /** How far the top skin reaches under what stands on it, in widths. */
    private static final double TUCK_WIDTHS = 3;

    /** Skin ends on the edge of its bridge. Grown by this, the bridge shares no edge with it, and the two are quick to overlay. */
    private static final double CLEAR_MM = 1e-5;

    /** An area of a layer's interior, and the ribs that its infill has wherever it is not skin. */
    public record Infill(Geometry area, Ribs ribs) {}

    /** What the layers of a part give to one of them. */
    public interface Stack {
        /** {@link LayerAreas#NONE} below the first layer and above the last. */
        LayerAreas areas(int layer);

        /** By {@link Skins#cover}. */
        Geometry skinCover(int layer);

        /** The layer's interior, divided by the infill that each part of it has. */
        List<Infill> infill(int layer);

        /** What the given layer is laid on. */
        Footing footing(int layer);
    }

    /** All of an interior as one sparse region. */
    public static Regions unfilled(Outline interior) {
        return new Regions(List.of(new Region(Region.Role.SPARSE, interior.geometry(), null)), Areas.EMPTY);
    }

    public Geometry sparse() {
        return regions.stream()
                .filter(region -> region.role() == Region.Role.SPARSE)
                .map(Region::area)
                .findFirst()
                .orElse(Areas.EMPTY);
    }

    /** Only the bridges over air, which take the walls of two layers to find. The layer is not the first. */
    public static Regions overAir(int layer, Stack stack) {
        Bridges.Found bridges = Bridges.find(stack.areas(layer), stack.areas(layer - 1), stack.footing(layer));
        return new Regions(bridges.regions(), bridges.overWalls());
    }

    public static Regions of(int layer, Stack stack) {
        LayerAreas here = stack.areas(layer);
        Regions bridges = layer == 0 ? new Regions(List.of(), Areas.EMPTY) : overAir(layer, stack);
        List<Region> regions = new ArrayList<>(bridges.regions());
        Geometry inside = Areas.difference(
                here.interior(), Areas.union(regions.stream().map(Region::area).toList()));
        Geometry cover = stack.skinCover(layer);
        Split skin = Split.of(inside, cover, SPARSE_SCRAP_WIDTHS * here.width());

        List<Region> overInfill = overInfill(layer, stack, skin.covered(), inside);
        if (!overInfill.isEmpty()) {
            Geometry anchored =
                    Areas.union(overInfill.stream().map(Region::area).toList());
            skin = Split.of(inside, Areas.union(cover, anchored), SPARSE_SCRAP_WIDTHS * here.width());
        }
        Geometry solid = skin.covered();
        Geometry shown = shown(here, stack.areas(layer + 1), solid);
        for (Region bridge : overInfill) {
            // Beside a face that shows, scraps are left to the top skin.
            Split split = Split.of(
                    solid,
                    Areas.offset(bridge.area(), CLEAR_MM),
                    shown.isEmpty() ? SOLID_SCRAP_WIDTHS * here.width() : here.width());
            regions.add(new Region(Region.Role.OVER_INFILL, split.covered(), bridge.heading()));
            solid = split.rest();
        }
        Split top = Split.of(
                solid, Areas.roughOffset(shown, TUCK_WIDTHS * here.width()), SOLID_SCRAP_WIDTHS * here.width());
        regions.add(new Region(Region.Role.TOP, top.covered(), null));
        regions.add(new Region(Region.Role.SOLID, top.rest(), null));
        regions.add(new Region(Region.Role.SPARSE, skin.rest(), null));
        regions.removeIf(region -> region.area().isEmpty());
        return new Regions(regions, bridges.overWalls());
    }

    private static List<Region> overInfill(int layer, Stack stack, Geometry skin, Geometry inside) {
        if (layer == 0 || skin.isEmpty()) {
            return List.of();
        }
        double width = stack.areas(layer).width();
        List<Infill> below = stack.infill(layer - 1);
        List<Geometry> open = below.stream()
                .filter(infill -> new RibAnchors(infill.ribs, width).areNeeded())
                .map(Infill::area)
                .toList();
        if (open.isEmpty()) {
            return List.of();
        }
        Geometry solidBelow = stack.skinCover(layer - 1);
        Geometry onInfill = Areas.intersection(
                Areas.difference(skin, solidBelow), Areas.nudged(open.size() == 1 ? open.get(0) : Areas.union(open)));
        if (below.stream().anyMatch(infill -> infill.ribs.spacingMm() > WIDE_SPACING_WIDTHS * width)) {
            onInfill = Areas.union(onInfill, Areas.offset(loneSpecks(skin, solidBelow, inside, width), width));
        }
        return below.size() == 1
                ? new RibAnchors(below.get(0).ribs, width).regions(onInfill, inside)
                : RibAnchors.overMixedInfill(onInfill, below, solidBelow, inside, width);
    }

    /** The pieces of skin that are too narrow to be bridged, but have neither a wall nor skin below to hold on to. */
    private static Geometry loneSpecks(Geometry skin, Geometry solidBelow, Geometry inside, double width) {
        Geometry narrow = Areas.filter(skin, part -> Areas.meanWidth(part) < 2 * width);
        if (narrow.isEmpty()) {
            return narrow;
        }
        IndexedArea solid = new IndexedArea(solidBelow);
        IndexedArea offWalls = new IndexedArea(Areas.roughOffset(inside, -width / 2));
        return Areas.filter(narrow, part -> {
            IndexedArea speck = new IndexedArea(part);
            return offWalls.containsProperly(speck) && !solid.intersects(speck);
        });
    }

    /** The skin that the layer above leaves bare. */
    private static Geometry shown(LayerAreas here, LayerAreas above, Geometry skin) {
        if (skin.isEmpty() || new IndexedArea(above.outline()).containsProperly(new IndexedArea(skin))) {
            return Areas.EMPTY;
        }
        double leastMm2 = here.width() * here.width();
        return Areas.filter(Areas.difference(skin, above.outline()), part -> part.getArea() > leastMm2);
    }
}
