package org.beadwork.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.beadwork.gcode.Totals;
import org.beadwork.geometry.Warning;
import org.beadwork.job.Slicer;
import org.jspecify.annotations.Nullable;

/** What is known so far of one recipe. Layers come in from the bottom, and the visible one ahead of its turn. */
public final class Results {
    private final Map<Integer, LayerResult> layers = new TreeMap<>();
    private final List<Warning> warnings = new ArrayList<>();
    private @Nullable Slicer slicer;
    private @Nullable String error;
    private Totals totals = Totals.NONE;

    public Optional<Slicer> slicer() {
        return Optional.ofNullable(slicer);
    }

    public int layerCount() {
        return slicer == null ? 0 : slicer.stack().count();
    }

    public Optional<LayerResult> layer(int index) {
        return Optional.ofNullable(layers.get(index));
    }

    /** From the bottom up. */
    public List<LayerResult> layers() {
        return List.copyOf(layers.values());
    }

    public Totals totals() {
        return totals;
    }

    public boolean isComplete() {
        return slicer != null && totals.layers() == layerCount();
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** Why this recipe gives no G-code. */
    public Optional<String> error() {
        return Optional.ofNullable(error);
    }

    void begin(Slicer started, List<Warning> first) {
        slicer = started;
        warnings.addAll(first);
    }

    void preview(LayerResult layer) {
        layers.putIfAbsent(layer.layer().index(), layer);
    }

    void add(LayerResult layer) {
        layers.put(layer.layer().index(), layer);
        warnings.addAll(layer.planned().warnings());
        totals = totals.plus(layer.planned().totals());
    }

    void fail(String message) {
        error = message;
    }
}
