package org.beadwork.job.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.Warning;
import org.beadwork.regions.HoleBridging;
import org.beadwork.regions.LayerAreas;
import org.beadwork.regions.Region;
import org.beadwork.regions.Regions;
import org.beadwork.regions.Skins;
import org.locationtech.jts.geom.Geometry;

/** Takes a part's layers from their outlines to their paths: walls, regions, patterns and support. */
final class PartFiller implements Filling {
    private final PlacedPart part;
    private final PartSupport support;
    private final WalledLayers layers;

    /** How many layers ahead the walls are made; 0 if they are made as they are asked for. */
    private final int ahead;

    private final int behind;

    private final LayerCache<Regions> regions = new LayerCache<>(this::findRegions);
    private final HoldCheck holds;

    private PartFiller(PlacedPart part, PartSupport support, WalledLayers layers, int ahead, int first) {
        this.part = part;
        this.support = support;
        this.layers = layers;
        this.ahead = ahead;
        // A layer asks for the skin of the one below, and that for the walls of its own bottom layers.
        behind = Math.max(HoleBridging.STEPS, layers.most(Skins::bottomLayers)) + 1;
        holds = new HoldCheck(part, support, this::paths, first);
    }

    /** For all the layers, which must be started in order. */
    static PartFiller inOrder(PlacedPart part, PartSupport support) {
        WalledLayers layers = WalledLayers.inOrder(part, support.outlines());
        return new PartFiller(part, support, layers, Math.max(1, layers.most(Skins::topLayers)), 0);
    }

    /** For one layer at once, as if there were none before it to take its counts from. */
    static PartFiller atOnce(PlacedPart part, PartSupport support, int layer) {
        return new PartFiller(part, support, WalledLayers.atOnce(part, new PrintedOutlines(part)), 0, layer);
    }

    @Override
    public Walls walls(int layer) {
        return layers.walls(layer);
    }

    @Override
    public FilledLayer layer(int index) {
        // Each layer makes the walls that no earlier one needs, so that no two wait for the same.
        IntStream.rangeClosed(index == 0 ? 0 : index + ahead, index + ahead).forEach(layers::areas);
        Walls walls = layers.walls(index);
        List<Warning> warnings = new ArrayList<>();
        walls.outline()
                .repair()
                .filter(place ->
                        part.stack().model() instanceof Mesh && !part.stack().isEdited(index))
                .ifPresent(
                        place -> warnings.add(new Warning("surfaces that cross or touch were united", index, place)));
        warnings.addAll(EditCheck.on(part, index));
        HoldCheck.Checked checked = holds.check(index);
        Geometry supportFoot = support.planned(index).foot();
        Geometry foot = Areas.EMPTY;
        boolean lacksFoothold = checked.lacksFoothold();
        if (index == 0) {
            foot = Areas.union(walls.outline().simplified(LayerAreas.COARSE_MM).geometry(), supportFoot);
            Optional<Warning> weak = Foothold.check(part, foot, support.topMm());
            weak.ifPresent(warnings::add);
            // On a raft the user has asked for the part to be off the bed.
            lacksFoothold = weak.filter(warning -> warning.layer() > 0).isPresent()
                    && part.stack().firstLayer() == 0;
        }
        return new FilledLayer(
                walls,
                checked.paths(),
                regions.get(index).sparse(),
                supportFoot,
                layers.ground(index),
                layers.footing(index + 2),
                layers.areas(index - 1).interior(),
                foot,
                checked.faults(),
                lacksFoothold,
                warnings);
    }

    @Override
    public void finished(int index) {
        support.finished(index);
        holds.finished(index);
        regions.forget(index);
        int last = index == part.stack().count() - 1 ? index + behind : index - behind;
        for (int layer = index - behind; layer <= last; layer++) {
            layers.forget(layer);
            part.stack().forget(layer);
        }
    }

    /** A flat outline and a vase's loop have walls alone. */
    private Regions findRegions(int index) {
        return part.stack().isFlat() || part.isVaseLoop(index)
                ? Regions.unfilled(layers.walls(index).fill().interior())
                : Regions.of(index, layers);
    }

    private List<Extrusion> paths(int index) {
        return part.guarded(index, () -> part.editedPaths(index).orElseGet(() -> paths(index, regions.get(index))));
    }

    private List<Extrusion> paths(int index, Regions regions) {
        if (part.stack().isFlat()) {
            return layers.printedWalls(index).paths().stream()
                    .map(Extrusion::wall)
                    .toList();
        }
        List<Extrusion> paths = new ArrayList<>(layers.wallsBeside(regions, index));
        if (!part.isVaseLoop(index)) {
            regions.regions().forEach(region -> fill(region, index, paths));
        }
        paths.addAll(support.paths(index));
        return paths;
    }

    private void fill(Region region, int index, List<Extrusion> paths) {
        Geometry rest = region.area();
        for (Modifiers.Zone zone :
                region.role() == Region.Role.SPARSE ? layers.zones(index) : List.<Modifiers.Zone>of()) {
            paths.addAll(layers.fill(
                    new Region(region.role(), Areas.intersection(rest, zone.area()), null), zone.setup(), index));
            rest = Areas.difference(rest, zone.area());
        }
        paths.addAll(layers.fill(new Region(region.role(), rest, region.heading()), part.setupAt(index), index));
    }
}
