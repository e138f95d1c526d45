package org.beadwork.job.store;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Transform;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.job.model.Edits;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.Part;
import org.beadwork.job.model.Place;
import org.beadwork.job.model.Range;
import org.beadwork.job.part.EditFrame;
import org.beadwork.job.part.Placement;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.PartSettings;
import org.beadwork.job.settings.SettingTable;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.beadwork.settings.Scope;
import org.beadwork.settings.Stage;

/**
 * Brings a job of format 1 up to date. Its ranges and edits went by the number of a layer, and its edits lay on the bed;
 * they become heights, and the part's own coordinates. Both depend on the printer, so that has to be installed.
 */
public final class Migration {
    private Migration() {}

    /**
     * Returns a newer job as it is.
     *
     * @throws InputException if the job's printer is missing
     */
    public static Job upToDate(Job job, Catalog catalog, Consumer<Warning> warnings) {
        if (!job.inFormat1()) {
            return job;
        }
        SettingTable table = new SettingTable(catalog);
        Part part = job.parts().get(0);
        // Only what places the part is resolved, so that a missing scheme does not stand in the way.
        Map<String, String> placing = new TreeMap<>(job.settings().values());
        placing.keySet()
                .removeIf(key -> table.find(key)
                        .filter(setting -> setting.stage() == Stage.LAYERS || setting.stage() == Stage.PLACE)
                        .isEmpty());
        Setup setup = new Setup(catalog, new Settings(placing, job.settings().profile()));
        double height = setup.number(PartSettings.LAYER_HEIGHT);
        DoubleUnaryOperator toMm = layers -> Decimals.round(layers * height, 6);
        List<Range> ranges = job.ranges().stream()
                .map(range -> new Range(
                        toMm.applyAsDouble(range.fromMm()),
                        toMm.applyAsDouble(range.toMm()),
                        effective(range, table, warnings)))
                .toList();
        Edits edits = part.edits();
        if (edits.count() > 0) {
            Transform toPart = Placement.onBed(part.source().model(catalog), setup, Place.CENTRE)
                    .bedToPart();
            edits = new Edits(
                    moved(edits.outlines(), toMm, rings -> EditFrame.rings(rings, toPart)),
                    moved(edits.paths(), toMm, paths -> EditFrame.paths(paths, toPart)));
        }
        return new Job(job.settings(), ranges, job.parts(), false).withPart(0, part.with(edits));
    }

    /** The same, but a job whose printer is missing stays as it is, so that it can be saved without loss. */
    public static Job upToDateIfPossible(Job job, Catalog catalog, Consumer<Warning> warnings) {
        try {
            return upToDate(job, catalog, warnings);
        } catch (InputException e) {
            // Slicing it fails for the same reason, and says so.
            return job;
        }
    }

    private static <T> NavigableMap<Double, T> moved(
            Map<Double, T> byLayer, DoubleUnaryOperator toMm, UnaryOperator<T> change) {
        NavigableMap<Double, T> byHeight = new TreeMap<>();
        byLayer.forEach((layer, edit) -> byHeight.put(toMm.applyAsDouble(layer), change.apply(edit)));
        return byHeight;
    }

    /** Format 1 took any setting in a range. A layer height there was ignored, and would now shift the edits above it. */
    private static Map<String, String> effective(Range range, SettingTable table, Consumer<Warning> warnings) {
        Map<String, String> values = new TreeMap<>(range.values());
        for (String key : range.values().keySet()) {
            if (table.find(key)
                    .filter(setting -> !setting.scope().allows(Scope.RANGE) || setting.stage() == Stage.LAYERS)
                    .isPresent()) {
                warnings.accept(new Warning(key + " is left out of a layer range, where it had no proper effect"));
                values.remove(key);
            }
        }
        return values;
    }
}
