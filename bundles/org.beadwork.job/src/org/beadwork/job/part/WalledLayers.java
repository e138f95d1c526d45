package org.beadwork.job.part;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Outline;
import org.beadwork.job.Relay;
import org.beadwork.job.settings.PartSettings;
import org.beadwork.job.settings.Setup;
import org.beadwork.patterns.AirWalls;
import org.beadwork.patterns.Clipping;
import org.beadwork.regions.LayerAreas;
import org.beadwork.regions.Region;
import org.beadwork.regions.Regions;
import org.beadwork.regions.Skins;
import org.beadwork.toolpath.CornerShape;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.counts.BeadCounts;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The walls of a part's layers, each made once and kept while its neighbours need it. A layer's skin depends on the
 * walls of the layers above and below, so the walls run some layers ahead of the rest.
 */
final class WalledLayers implements Regions.Stack {
    private record Walled(Walls walls, Fill printed, LayerAreas areas, List<Modifiers.Zone> zones) {}

    private final PlacedPart part;
    private final PrintedOutlines outlines;

    /** Hands on the bead counts, if the layers are made in order. */
    private final @Nullable Relay<BeadCounts> counts;

    private final LayerCache<Walled> walled = new LayerCache<>(this::wall);
    private final LayerCache<Geometry> skins = new LayerCache<>(this::findSkin);

    private WalledLayers(PlacedPart part, PrintedOutlines outlines, @Nullable Relay<BeadCounts> counts) {
        this.part = part;
        this.counts = counts;
        this.outlines = outlines;
    }

    /** The layers must be started in order, as each takes the bead counts of the one below. */
    static WalledLayers inOrder(PlacedPart part, PrintedOutlines outlines) {
        return new WalledLayers(part, outlines, new Relay<>(0, BeadCounts.NONE));
    }

    /** Each layer is made as if there were none below it. */
    static WalledLayers atOnce(PlacedPart part, PrintedOutlines outlines) {
        return new WalledLayers(part, outlines, null);
    }

    /** As the method makes them. */
    Walls walls(int layer) {
        return walled.get(layer).walls;
    }

    /** As they are printed, with narrower beads where they cross air. */
    Fill printedWalls(int layer) {
        return walled.get(layer).printed;
    }

    /** The printed walls, less the stretches that the layer's bridges replace. */
    List<Extrusion> wallsBeside(Regions regions, int layer) {
        return Clipping.wallsBeside(
                        printedWalls(layer).paths(), regions.overWalls(), Widths.preferred(part.setupAt(layer)))
                .stream()
                .map(Extrusion::wall)
                .toList();
    }

    List<Extrusion> fill(Region region, Setup setup, int layer) {
        return setup.patterns().fill(region, walls(layer).layer(), areas(layer).interior());
    }

    List<Modifiers.Zone> zones(int layer) {
        return walled.get(layer).zones;
    }

    @Override
    public LayerAreas areas(int layer) {
        return layer < 0 || layer >= part.stack().count() ? LayerAreas.NONE : walled.get(layer).areas;
    }

    @Override
    public Geometry skinCover(int layer) {
        return skins.get(layer);
    }

    @Override
    public List<Regions.Infill> infill(int layer) {
        Layer own = walls(layer).layer();
        Geometry interior = areas(layer).interior();
        return infillZones(layer).stream()
                .map(zone ->
                        new Regions.Infill(zone.area(), zone.setup().patterns().ribs(own, interior)))
                .toList();
    }

    /** The interior of a layer, divided by the modifiers that change its infill. */
    private List<Modifiers.Zone> infillZones(int layer) {
        Setup usual = part.setupAt(layer);
        Geometry rest = areas(layer).interior();
        List<Modifiers.Zone> divided = new ArrayList<>();
        for (Modifiers.Zone zone : zones(layer)) {
            if (!zone.setup().patterns().hasInfillOf(usual.patterns())) {
                divided.add(new Modifiers.Zone(Areas.intersection(rest, zone.area()), zone.setup()));
                rest = Areas.difference(rest, zone.area());
            }
        }
        divided.add(new Modifiers.Zone(rest, usual));
        divided.removeIf(zone -> zone.area().isEmpty());
        return divided;
    }

    @Override
    public Footing footing(int layer) {
        return outlines.footing(layer);
    }

    /** What a layer's beads rest on. Within a vase there is nothing, even if its model is solid. */
    Footing ground(int layer) {
        if (layer == 0 || !part.isVaseLoop(layer - 1)) {
            return footing(layer);
        }
        Walls below = walls(layer - 1);
        return Footing.of(
                Outline.of(Areas.difference(
                        below.outline().geometry(), below.fill().interior().geometry())),
                Widths.preferred(part.setupAt(layer)));
    }

    /** The most layers that any layer's skin looks at, in one direction. */
    int most(ToIntFunction<Skins> direction) {
        return IntStream.range(0, part.stack().count())
                .flatMap(layer -> Stream.concat(
                                Stream.of(part.setupAt(layer)), part.modifiers().setups(part.setupAt(layer)))
                        .mapToInt(setup -> direction.applyAsInt(skins(layer, setup))))
                .max()
                .orElseThrow();
    }

    private Skins skins(int layer, Setup setup) {
        return new Skins(setup).thickenedAt(layer, part.stack().schedule(), setup.number(PartSettings.LAYER_HEIGHT));
    }

    private Walled wall(int layer) {
        return part.guarded(layer, () -> {
            Setup setup = part.setupAt(layer);
            List<Modifiers.Zone> zones = part.modifiers().zones(layer, setup);
            if (counts != null && zones.isEmpty() && repeats(layer)) {
                counts.pass(layer, counts.take(layer));
                return repeated(walled.get(layer - 1), layer);
            }
            // A flat outline is judged by its toolpaths, and never printed.
            CornerShape corners = part.stack().isFlat() ? CornerShape.ROUNDED : Controls.cornerShape(setup);
            Walls walls = part.walls(
                    layer,
                    outlines.outline(layer),
                    zones,
                    counts != null ? counts : new Relay<>(layer, BeadCounts.NONE),
                    corners);
            Fill printed = part.isVaseLoop(layer)
                    ? walls.fill()
                    : AirWalls.narrow(
                            walls.outline(),
                            walls.fill(),
                            footing(layer),
                            setup.number(Machine.NOZZLE),
                            island -> narrowWalls(island, setup, zones, corners));
            return new Walled(
                    walls, printed, new LayerAreas(outlines.coarse(layer), printed, Widths.preferred(setup)), zones);
        });
    }

    private static Fill narrowWalls(Outline island, Setup setup, List<Modifiers.Zone> zones, CornerShape corners) {
        Function<Setup, Fill> filler = own -> own.narrowGenerator().fill(island, corners);
        return Modifiers.walls(filler.apply(setup), setup, zones, filler);
    }

    /** Whether a layer has the outline and the settings of the one below, as along an upright wall. */
    private boolean repeats(int layer) {
        return layer > 0
                && !part.isVase()
                && part.setupAt(layer).equals(part.setupAt(layer - 1))
                && outlines.outline(layer)
                        .islands()
                        .equals(outlines.outline(layer - 1).islands())
                && zones(layer - 1).isEmpty();
    }

    /** Nothing of it is in the air, though some of the layer below may be. */
    private Walled repeated(Walled below, int layer) {
        Fill fill = below.walls.fill();
        return new Walled(
                new Walls(part.stack().layer(layer), outlines.outline(layer), fill, 0),
                fill,
                below.printed.equals(fill)
                        ? below.areas
                        : new LayerAreas(outlines.coarse(layer), fill, Widths.preferred(part.setupAt(layer))),
                List.of());
    }

    private Geometry findSkin(int layer) {
        Geometry cover = skinCover(layer, part.setupAt(layer));
        for (Modifiers.Zone zone : zones(layer)) {
            cover = Modifiers.patched(cover, skinCover(layer, zone.setup()), zone);
        }
        return layer == 0 || part.isVase() ? cover : Areas.union(cover, floors(layer));
    }

    /** Where a modifier or a range starts infill that the emptier infill below cannot hold. One layer of skin holds it. */
    private Geometry floors(int layer) {
        List<Geometry> floors = new ArrayList<>();
        for (Modifiers.Zone above : infillZones(layer)) {
            for (Modifiers.Zone below : infillZones(layer - 1)) {
                if (above.setup().patterns().needsFloorOver(below.setup().patterns())) {
                    floors.add(Areas.intersection(above.area(), below.area()));
                }
            }
        }
        // Where the two only meet at an edge, rounding leaves a hair.
        return Areas.filter(Areas.union(floors), floor -> Areas.meanWidth(floor) > LayerAreas.COARSE_MM);
    }

    private Geometry skinCover(int layer, Setup setup) {
        return part.isVase() || setup.patterns().isSolid()
                ? Skins.everywhere(areas(layer))
                : skins(layer, setup).cover(layer, this::areas);
    }

    void forget(int layer) {
        walled.forget(layer);
        skins.forget(layer);
        outlines.forget(layer);
    }
}
