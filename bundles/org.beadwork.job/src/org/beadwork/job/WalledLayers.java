package org.beadwork.job;

import java.util.function.IntFunction;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Footing;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.patterns.AirWalls;
import org.beadwork.patterns.Patterns;
import org.beadwork.regions.LayerAreas;
import org.beadwork.regions.Regions;
import org.beadwork.regions.Ribs;
import org.beadwork.regions.Skins;
import org.beadwork.toolpath.BeadCounts;
import org.beadwork.toolpath.Fill;
import org.locationtech.jts.geom.Geometry;

/**
 * The walls of a part's layers, each made once and kept while its neighbours need it. A layer's skin depends on the
 * walls of the layers above and below, so the walls run some layers ahead of the rest.
 */
final class WalledLayers implements Regions.Stack {
    private record Walled(Walls walls, LayerAreas areas, Fill printed) {}

    private final Slicer slicer;
    private final PrintedOutlines outlines;
    private final IntFunction<Relay<BeadCounts>> counts;
    private final LayerCache<Walled> walled = new LayerCache<>(this::wall);
    private final LayerCache<Geometry> skins = new LayerCache<>(this::findSkin);

    /** Each layer takes the bead counts of the one below from its relay. */
    WalledLayers(Slicer slicer, IntFunction<Relay<BeadCounts>> counts) {
        this.slicer = slicer;
        this.counts = counts;
        outlines = new PrintedOutlines(slicer);
    }

    PrintedOutlines outlines() {
        return outlines;
    }

    /** As the method makes them. */
    Walls walls(int layer) {
        return walled.get(layer).walls;
    }

    /** As they are printed, with narrower beads where they cross air. */
    Fill printedWalls(int layer) {
        return walled.get(layer).printed;
    }

    @Override
    public LayerAreas areas(int layer) {
        return layer < 0 || layer >= slicer.stack().count() ? LayerAreas.NONE : walled.get(layer).areas;
    }

    @Override
    public Geometry skinCover(int layer) {
        return skins.get(layer);
    }

    @Override
    public Ribs ribs(int layer) {
        return new Patterns(slicer.setupAt(layer)).ribs(layer);
    }

    @Override
    public Footing footing(int layer) {
        return outlines.footing(layer);
    }

    private Walled wall(int layer) {
        return slicer.guarded(layer, () -> {
            Setup setup = slicer.setupAt(layer);
            Walls walls = slicer.walls(layer, outlines.outline(layer), counts.apply(layer));
            Fill printed = AirWalls.narrow(
                    walls.outline(),
                    walls.fill(),
                    footing(layer),
                    setup.number(Machine.NOZZLE),
                    setup::narrowGenerator);
            return new Walled(walls, new LayerAreas(outlines.coarse(layer), printed, Widths.preferred(setup)), printed);
        });
    }

    private Geometry findSkin(int layer) {
        Setup setup = slicer.setupAt(layer);
        return new Patterns(setup).isSolid()
                ? Skins.everywhere(areas(layer))
                : new Skins(setup).cover(layer, this::areas);
    }

    void forget(int layer) {
        walled.forget(layer);
        skins.forget(layer);
        outlines.forget(layer);
    }
}
