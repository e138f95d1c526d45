package org.beadwork.job;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.infill.Infill;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.LayerCutter;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.Model;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Decimals;
import org.locationtech.jts.geom.Coordinate;

/** The outlines of a placed model. Each is cut when it is first asked for, by whichever thread asks. */
public final class LayerStack {
    private final Model model;
    private final double layerHeight;
    private final int count;
    private final IntFunction<Outline> cutter;
    private final Map<Integer, List<Coordinate[]>> edits;
    private final Map<Integer, CompletableFuture<Outline>> outlines = new ConcurrentHashMap<>();
    private final Map<Integer, CompletableFuture<Outline>> coarse = new ConcurrentHashMap<>();

    /** The height of a part made from an outline, or 0 if it is only that one outline. */
    private final double outlineHeight;

    LayerStack(Model model, Values values, Map<Integer, List<Coordinate[]>> edits) {
        this.model = model;
        this.edits = edits;
        layerHeight = values.number(Placement.LAYER_HEIGHT);
        outlineHeight = values.numberOr(Placement.HEIGHT, 0);
        if (model instanceof Mesh mesh) {
            LayerCutter layers = new LayerCutter(mesh, layerHeight);
            count = layers.layerCount();
            cutter = layers::cut;
        } else {
            count = Math.max(1, LayerCutter.layerCount(outlineHeight, layerHeight));
            cutter = layer -> (Outline) model;
        }
    }

    public Model model() {
        return model;
    }

    public int count() {
        return count;
    }

    /** Whether this is a 2D outline that was given no height. */
    public boolean isFlat() {
        return model instanceof Outline && outlineHeight == 0;
    }

    public Layer layer(int index) {
        return new Layer(index, model.bounds().minZ() + (index + 1) * layerHeight, layerHeight);
    }

    /** The box round the model, up to the top of its last layer. */
    public Box bounds() {
        Box box = model.bounds();
        return new Box(
                box.minX(),
                box.minY(),
                box.minZ(),
                box.maxX(),
                box.maxY(),
                Decimals.round(layer(count - 1).z(), 6));
    }

    /** Empty below the first layer and above the last. */
    public Outline outline(int index) {
        if (index < 0 || index >= count) {
            return Outline.EMPTY;
        }
        List<Coordinate[]> edited = edits.get(index);
        return once(
                outlines, index, () -> edited != null ? Outline.of(edited, FillRule.EVEN_ODD) : cutter.apply(index));
    }

    Outline coarse(int index) {
        return once(coarse, index, () -> outline(index).simplified(Infill.COARSE_MM));
    }

    /** Lets go of a layer that the pipeline has left behind. */
    void forget(int index) {
        outlines.remove(index);
        coarse.remove(index);
    }

    private static Outline once(Map<Integer, CompletableFuture<Outline>> cache, int index, Supplier<Outline> source) {
        CompletableFuture<Outline> mine = new CompletableFuture<>();
        CompletableFuture<Outline> earlier = cache.putIfAbsent(index, mine);
        try {
            return (earlier != null ? earlier : mine.completeAsync(source, Runnable::run)).join();
        } catch (CompletionException e) {
            throw InOrder.unwrap(e);
        }
    }
}
