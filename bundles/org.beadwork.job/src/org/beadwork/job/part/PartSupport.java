package org.beadwork.job.part;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.job.InOrder;
import org.beadwork.support.Raft;
import org.beadwork.support.Scene;
import org.beadwork.support.Site;
import org.beadwork.support.SupportLayer;
import org.beadwork.support.SupportSettings;
import org.beadwork.support.SupportStyle;
import org.jspecify.annotations.Nullable;

/** A part's support and raft. It is planned from the top down before any layer is; its paths are made layer by layer. */
public final class PartSupport {
    private final PlacedPart part;
    private final PrintedOutlines outlines;
    private final LayerCache<SupportLayer> layers;
    private int layerCount;
    private @Nullable Landings landings;

    /** The surroundings are asked for only if there is any support. */
    public PartSupport(PlacedPart part, Supplier<Surroundings> surroundings, int threads) {
        this.part = part;
        outlines = new PrintedOutlines(part);
        IntFunction<SupportLayer> planned = layer -> SupportLayer.NONE;
        if (isNeeded(part)) {
            Scene scene = new PartScene(part, outlines, surroundings.get(), threads);
            Optional<SupportStyle> style = part.setup().supportStyle();
            if (style.isPresent()) {
                Site site = new Site(scene);
                planned = site.build(style.get());
                layerCount = site.layerCount();
                boolean standsOnPart = !part.setup().text(SupportSettings.FROM).equals("bed");
                landings = standsOnPart ? new Landings(scene, this::planned, this::acrossGap) : null;
            }
            planned = Raft.under(scene, planned);
        }
        layers = new LayerCache<>(planned);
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

    /** What the style or the raft puts on a layer. */
    SupportLayer planned(int layer) {
        return layers.get(layer);
    }

    /** The planned beads of a layer, and those that carry higher support down. */
    List<Extrusion> paths(int layer) {
        List<Extrusion> paths = new ArrayList<>(planned(layer).paths());
        if (landings != null && layer < layerCount) {
            paths.addAll(landings.on(layer));
        }
        return paths;
    }

    /** Of all its beads. */
    public double volumeMm3(int threads) {
        DoubleSummaryStatistics volumes = new DoubleSummaryStatistics();
        InOrder.run(
                part.stack().count(), threads, layer -> part.guarded(layer, () -> volumeMm3At(layer)), volumes::accept);
        return volumes.getSum();
    }

    private double volumeMm3At(int layer) {
        double area = planned(layer).paths().stream()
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
        layers.forget(layer - 1);
        if (landings != null) {
            landings.finished(layer);
        }
    }
}
