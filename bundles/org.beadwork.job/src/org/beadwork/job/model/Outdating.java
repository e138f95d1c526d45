package org.beadwork.job.model;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.job.settings.SettingTable;
import org.beadwork.job.settings.Settings;
import org.beadwork.settings.Setting;
import org.beadwork.settings.Stage;

/**
 * Works out which edits a change to a job spoils, by the stage that each changed setting outdates. Only what the user
 * set counts, so edits survive a change of printer or material.
 */
public final class Outdating {
    private final SettingTable table;
    private final Job before;
    private final Job after;

    private Outdating(SettingTable table, Job before, Job after) {
        this.table = table;
        this.before = before;
        this.after = after;
    }

    /** The changed job, without the edits that no longer fit it. A part is known again by its edits. */
    public static Job apply(Job before, Job after, SettingTable table) {
        Outdating outdating = new Outdating(table, before, after);
        return after.withParts(after.parts().stream()
                .map(part -> before.parts().stream()
                        .filter(old -> part.edits().count() > 0 && old.edits().equals(part.edits()))
                        .findFirst()
                        .map(old -> part.with(outdating.kept(old, part)))
                        .orElse(part))
                .toList());
    }

    private Edits kept(Part old, Part part) {
        boolean bedMoved = before.inFormat1()
                && (!Objects.equals(
                                before.settings().profile(), after.settings().profile())
                        || differ(before.settingsOf(old), after.settingsOf(part), Stage.PLACE));
        if (bedMoved
                || differ(before.settingsOf(old), after.settingsOf(part), Stage.LAYERS)
                || !layerRanges(before, old).equals(layerRanges(after, part))) {
            return Edits.NONE;
        }
        NavigableMap<Double, List<Extrusion>> paths = new TreeMap<>(part.edits().paths());
        paths.keySet()
                .removeIf(z -> !old.volumes().equals(part.volumes())
                        || differ(before.settingsAt(old, z), after.settingsAt(part, z), Stage.PATHS));
        return new Edits(part.edits().outlines(), paths);
    }

    private boolean differ(Settings a, Settings b, Stage stage) {
        return !of(a.values(), stage).equals(of(b.values(), stage));
    }

    /** A range with its own layer height shifts every layer above it. */
    private List<Range> layerRanges(Job job, Part part) {
        return job.rangesOf(part).stream()
                .map(range -> new Range(range.fromMm(), range.toMm(), of(range.values(), Stage.LAYERS)))
                .filter(range -> !range.values().isEmpty())
                .toList();
    }

    /** The setting of a missing plug-in is most likely a scheme's. */
    private Map<String, String> of(Map<String, String> values, Stage stage) {
        Map<String, String> some = new TreeMap<>();
        values.forEach((key, text) -> {
            if (table.find(key).map(Setting::stage).orElse(Stage.PATHS) == stage) {
                some.put(key, table.tidy(key, text));
            }
        });
        return some;
    }
}
