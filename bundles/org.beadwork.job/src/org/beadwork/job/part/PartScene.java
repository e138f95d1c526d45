package org.beadwork.job.part;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.geometry.LayerSchedule;
import org.beadwork.geometry.Outline;
import org.beadwork.io.VolumeRole;
import org.beadwork.job.InOrder;
import org.beadwork.job.settings.Setup;
import org.beadwork.regions.Regions;
import org.beadwork.support.Scene;
import org.locationtech.jts.geom.Geometry;

/** A placed part, as its supports see it. */
final class PartScene implements Scene {
    private final PlacedPart part;
    private final Surroundings surroundings;
    private final PrintedOutlines outlines;
    private final int threads;

    PartScene(PlacedPart part, PrintedOutlines outlines, Surroundings surroundings, int threads) {
        this.part = part;
        this.surroundings = surroundings;
        this.threads = threads;
        this.outlines = outlines;
    }

    @Override
    public Values values() {
        return part.setup();
    }

    @Override
    public LayerSchedule schedule() {
        return part.stack().schedule();
    }

    @Override
    public int firstLayer() {
        return part.stack().firstLayer() == 0
                ? 0
                : Math.min(part.firstPrintedLayer(), part.stack().count() - 1);
    }

    @Override
    public Outline outline(int layer) {
        return outlines.beaded(layer);
    }

    @Override
    public Footing footing(int layer) {
        return outlines.beadedFooting(layer);
    }

    @Override
    public List<Extrusion> beadsOverAir(int layer) {
        WalledLayers layers = WalledLayers.atOnce(part, outlines);
        Regions bridges = Regions.overAir(layer, layers);
        Setup setup = part.setupAt(layer);
        return Stream.concat(
                        layers.wallsBeside(bridges, layer).stream(),
                        bridges.regions().stream().flatMap(region -> layers.fill(region, setup, layer).stream()))
                .toList();
    }

    @Override
    public Geometry blocked(int layer) {
        return part.section(VolumeRole.BLOCKER, layer);
    }

    @Override
    public Geometry enforced(int layer) {
        return part.section(VolumeRole.ENFORCER, layer);
    }

    @Override
    public Geometry yard() {
        return surroundings.yard();
    }

    @Override
    public Geometry obstacles(int layer) {
        return surroundings.obstacles().apply(layer);
    }

    @Override
    public <T> List<T> forEach(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>();
        InOrder.run(count, threads, index -> part.guarded(index, () -> task.apply(index)), results::add);
        return results;
    }
}
