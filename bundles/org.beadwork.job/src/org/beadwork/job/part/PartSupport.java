package org.beadwork.job.part;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.beadwork.job.InOrder;
import org.beadwork.support.Raft;
import org.beadwork.support.Scene;
import org.beadwork.support.Site;
import org.beadwork.support.SupportLayer;
import org.beadwork.support.SupportStyle;

/** A part's support and raft. It is planned from the top down before any layer is; its paths are made layer by layer. */
public final class PartSupport {
    private final PlacedPart part;
    private final PrintedOutlines outlines;
    private final LayerCache<SupportLayer> layers;
    private final int layerCount;

    /** The surroundings are asked for only if there is any support. */
    public PartSupport(PlacedPart part, Supplier<Surroundings> surroundings, int threads) {
        this.part = part;
        outlines = new PrintedOutlines(part);
        IntFunction<SupportLayer> none = layer -> SupportLayer.NONE;
        if (isNeeded(part)) {
            Scene scene = new PartScene(part, outlines, surroundings.get(), threads);
            Optional<SupportStyle> style = part.setup().supportStyle();
            Optional<Site> site = style.map(any -> new Site(scene));
            layers = new LayerCache<>(Raft.under(
                    scene, site.map(found -> found.build(style.orElseThrow())).orElse(none)));
            layerCount = site.map(Site::layerCount).orElse(0);
        } else {
            layers = new LayerCache<>(none);
            layerCount = 0;
        }
    }

    /** Whether a part has any, or a raft. */
    public static boolean isNeeded(PlacedPart part) {
        return part.isSupported() || part.stack().firstLayer() > 0;
    }

    /** The height of the highest support, rafts and shims aside; 0 if there is none. */
    double topMm() {
        return part.stack().schedule().bottom(layerCount);
    }

    /** The outlines that the support was planned on, so that the walls need not make them again. */
    PrintedOutlines outlines() {
        return outlines;
    }

    public SupportLayer on(int layer) {
        return layer < 0 ? SupportLayer.NONE : layers.get(layer);
    }

    /** Of all its beads. */
    public double volumeMm3(int threads) {
        DoubleSummaryStatistics volumes = new DoubleSummaryStatistics();
        InOrder.run(
                part.stack().count(), threads, layer -> part.guarded(layer, () -> volumeMm3At(layer)), volumes::accept);
        return volumes.getSum();
    }

    private double volumeMm3At(int layer) {
        double area = on(layer).paths().stream()
                .mapToDouble(path -> path.path().area())
                .sum();
        layers.forget(layer);
        return area * part.stack().schedule().height(layer);
    }

    /** The layer whose support holds a given one across the gap, or on which that one's support stands. */
    int acrossGap(int layer) {
        int top = Site.topUnder(
                part.stack().schedule(), Math.min(layer, part.stack().count()), part.setup());
        return Math.max(0, layer == part.firstPrintedLayer() ? Math.min(top, layer - 2) : top);
    }

    /** Lets go of a layer that has been filled. */
    void finished(int layer) {
        layers.forget(layer);
    }
}
