package org.beadwork.job;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.flow.BackPressure;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.Text;
import org.beadwork.moves.Stops;
import org.beadwork.order.PathOrder;
import org.beadwork.regions.Compensation;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * All that the user has decided about a part. Edits are by layer, in the bed's coordinates.
 *
 * @param overrides settings for ranges of layers; a later one wins
 * @param outlines rings, read by the even-odd rule, that replace the model's outline
 * @param paths paths that replace all those computed for their layer
 */
public record Recipe(
        Settings settings,
        List<LayerRange> overrides,
        Map<Integer, List<Coordinate[]>> outlines,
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

    /** Null goes back to the model's outline. Paths edited on that layer followed the old outline, and go. */
    public Recipe withOutline(int layer, @Nullable List<Coordinate[]> rings) {
        return new Recipe(settings, overrides, changed(outlines, layer, rings), changed(paths, layer, null));
    }

    /** Null goes back to the computed paths. */
    public Recipe withPaths(int layer, @Nullable List<Extrusion> edited) {
        return new Recipe(settings, overrides, outlines, changed(paths, layer, edited));
    }

    private static <T> Map<Integer, T> changed(Map<Integer, T> byLayer, int layer, @Nullable T value) {
        Map<Integer, T> changed = new TreeMap<>(byLayer);
        changed.compute(layer, (key, old) -> value);
        return changed;
    }

    public Recipe with(Settings other) {
        return new Recipe(other, overrides, outlines, paths);
    }

    /**
     * The same, without the edits that no longer apply under the given settings and overrides. An outline holds as
     * long as the part stays where it is. Paths hold as long as nothing changes that they were computed from.
     */
    public Recipe changedTo(Settings newSettings, List<LayerRange> newOverrides) {
        Recipe changed = new Recipe(newSettings, newOverrides, outlines, paths);
        boolean moved = !Objects.equals(settings.profile(), newSettings.profile())
                || settings.differences(newSettings).stream().anyMatch(Recipe::movesThePart);
        Map<Integer, List<Extrusion>> kept = new TreeMap<>(paths);
        kept.keySet()
                .removeIf(layer -> moved
                        || !settingsAt(layer).differences(changed.settingsAt(layer)).stream()
                                .allMatch(Recipe::leavesPaths));
        return new Recipe(newSettings, newOverrides, moved ? Map.of() : outlines, kept);
    }

    private static boolean movesThePart(String key) {
        return key.equals(Settings.PRINTER)
                || key.startsWith("bed.")
                || Stream.concat(Placement.PARAMETERS.stream(), Compensation.PARAMETERS.stream())
                        .anyMatch(parameter -> parameter.key().equals(key));
    }

    /** Order, speed and heat come after the paths. */
    private static boolean leavesPaths(String key) {
        return Set.of(Settings.MATERIAL, Setup.FLOW_MODEL, Setup.DIALECT).contains(key)
                || Stream.of(
                                Machine.parameters(),
                                Controls.PARAMETERS,
                                Stops.PARAMETERS,
                                PathOrder.PARAMETERS,
                                new BackPressure().parameters())
                        .flatMap(List::stream)
                        .anyMatch(parameter -> parameter.key().equals(key) && parameter != Machine.NOZZLE);
    }

    /** The same, with the settings of missing plug-ins set aside, and a warning for each. */
    public Recipe usableWith(Catalog catalog, Consumer<Warning> warnings) {
        Settings usable = settings;
        for (String key : Setup.orphanKeys(catalog, settings)) {
            warnings.accept(new Warning("the setting " + Text.quote(key) + " is not used, as its plug-in is missing"));
            usable = usable.without(key);
        }
        return with(usable);
    }

    /** How many layers' outlines and paths are edited. */
    public int editCount() {
        return outlines.size() + paths.size();
    }

    public Settings settingsAt(int layer) {
        Settings result = settings;
        for (LayerRange range : overrides) {
            result = range.contains(layer) ? result.with(range.values) : result;
        }
        return result;
    }
}
