package org.beadwork.ui.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.beadwork.gcode.Totals;
import org.beadwork.geometry.Warning;
import org.beadwork.job.plate.Slicer;
import org.jspecify.annotations.Nullable;

/** What is known so far of one job. Layers come in from the bottom, and the visible one ahead of its turn. */
public final class Results {
    /** By part, and then by layer. */
    private final Map<Integer, Map<Integer, LayerResult>> layers = new HashMap<>();

    private final List<Warning> warnings = new ArrayList<>();
    private final Map<Warning, Integer> partOf = new HashMap<>();
    private @Nullable Slicer slicer;
    private @Nullable String error;
    private Totals totals = Totals.NONE;

    public Optional<Slicer> slicer() {
        return Optional.ofNullable(slicer);
    }

    Optional<LayerResult> layer(int part, int index) {
        return Optional.ofNullable(of(part).get(index));
    }

    /** From the bottom up. */
    public List<LayerResult> layers(int part) {
        return List.copyOf(of(part).values());
    }

    private Map<Integer, LayerResult> of(int part) {
        return layers.computeIfAbsent(part, index -> new TreeMap<>());
    }

    public Totals totals() {
        return totals;
    }

    public boolean isComplete() {
        return slicer != null && totals.layers() == slicer.layerCount();
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** The part that a warning with a layer is about. */
    int partOf(Warning warning) {
        return partOf.getOrDefault(warning, 0);
    }

    /** Why this job gives no G-code. */
    public Optional<String> error() {
        return Optional.ofNullable(error);
    }

    void begin(Slicer started, List<Warning> first) {
        slicer = started;
        warnings.addAll(first);
    }

    void preview(LayerResult layer) {
        of(layer.planned().part()).putIfAbsent(layer.layer().index(), layer);
    }

    void add(List<LayerResult> parts, Totals added, List<Warning> ofPlate) {
        warnings.addAll(ofPlate);
        for (LayerResult layer : parts) {
            int part = layer.planned().part();
            of(part).put(layer.layer().index(), layer);
            for (Warning warning : layer.planned().warnings()) {
                Warning named = slicer().orElseThrow().about(part, warning);
                warnings.add(named);
                partOf.put(named, part);
            }
        }
        totals = totals.plus(added);
    }

    void fail(String message) {
        error = message;
    }
}
