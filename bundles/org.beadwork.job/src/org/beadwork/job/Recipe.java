package org.beadwork.job;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.geometry.Outline;

/**
 * All that the user has decided about a part. Edits are by layer, in the bed's coordinates.
 *
 * @param overrides settings for ranges of layers; a later one wins
 * @param outlines outlines that replace the model's
 * @param paths paths that replace all those computed for their layer
 */
public record Recipe(
        Settings settings,
        List<LayerRange> overrides,
        Map<Integer, Outline> outlines,
        Map<Integer, List<Extrusion>> paths) {
    /** Other settings for the layers from first to last, both included. */
    public record LayerRange(int first, int last, Map<String, String> values) {
        public LayerRange {
            values = Collections.unmodifiableMap(new TreeMap<>(values));
        }

        public boolean contains(int layer) {
            return first <= layer && layer <= last;
        }
    }

    public Recipe {
        overrides = List.copyOf(overrides);
        outlines = Collections.unmodifiableMap(new TreeMap<>(outlines));
        paths = Collections.unmodifiableMap(new TreeMap<>(paths));
    }

    public Recipe(Settings settings) {
        this(settings, List.of(), Map.of(), Map.of());
    }

    public Settings settingsAt(int layer) {
        Settings result = settings;
        for (LayerRange range : overrides) {
            result = range.contains(layer) ? result.with(range.values) : result;
        }
        return result;
    }
}
