package org.beadwork.job.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.Text;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.SettingTable;
import org.beadwork.job.settings.Settings;
import org.beadwork.settings.Scope;

/**
 * A plate of parts. Settings stay text, so none is lost when its plug-in is missing.
 *
 * @param ranges for every part; a later one wins
 * @param inFormat1 whether its heights still count layers and its edits still lie on the bed, as in format 1, because
 *     the printer that they were made for is not installed
 */
public record Job(Settings settings, List<Range> ranges, List<Part> parts, boolean inFormat1) {
    public Job {
        ranges = List.copyOf(ranges);
        parts = List.copyOf(parts);
    }

    public Job(Settings settings, List<Part> parts) {
        this(settings, List.of(), parts, false);
    }

    /** What messages and the G-code call it. */
    public String name() {
        List<String> files = parts.stream()
                .map(part -> part.source().file().name())
                .distinct()
                .toList();
        return files.get(0) + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
    }

    /** Each once, those of volumes too. */
    public List<ModelFile> files() {
        return parts.stream()
                .flatMap(part -> Stream.concat(
                        Stream.of(part.source()), part.volumes().stream().map(Volume::source)))
                .map(Source::file)
                .distinct()
                .toList();
    }

    public int copyCount() {
        return parts.stream().mapToInt(part -> part.places().size()).sum();
    }

    public int editCount() {
        return parts.stream().mapToInt(part -> part.edits().count()).sum();
    }

    public Job with(Settings other) {
        return new Job(other, ranges, parts, inFormat1);
    }

    public Job withRanges(List<Range> other) {
        return new Job(settings, other, parts, inFormat1);
    }

    public Job withParts(List<Part> other) {
        return new Job(settings, ranges, other, inFormat1);
    }

    public Job withPart(int index, Part part) {
        List<Part> other = new ArrayList<>(parts);
        other.set(index, part);
        return withParts(other);
    }

    /** The plate's ranges and then the part's. */
    public List<Range> rangesOf(Part part) {
        return Stream.concat(ranges.stream(), part.ranges().stream()).toList();
    }

    public Settings settingsOf(Part part) {
        return settings.with(part.values());
    }

    public Settings settingsAt(Part part, double z) {
        Settings result = settingsOf(part);
        for (Range range : rangesOf(part)) {
            result = range.contains(z) ? result.with(range.values()) : result;
        }
        return result;
    }

    /** The same, with the settings in every place changed by a function. */
    public Job mapValues(BiFunction<Map<String, String>, Scope, Map<String, String>> change) {
        UnaryOperator<List<Range>> inRanges = list -> list.stream()
                .map(range -> new Range(range.fromMm(), range.toMm(), change.apply(range.values(), Scope.RANGE)))
                .toList();
        return new Job(
                new Settings(change.apply(settings.values(), Scope.PLATE), settings.profile()),
                inRanges.apply(ranges),
                parts.stream()
                        .map(part -> part.withValues(change.apply(part.values(), Scope.PART))
                                .withRanges(inRanges.apply(part.ranges()))
                                .withVolumes(part.volumes().stream()
                                        .map(volume -> volume.with(change.apply(volume.values(), Scope.VOLUME)))
                                        .toList()))
                        .toList(),
                inFormat1);
    }

    /** The same, with the settings of missing plug-ins set aside, and a warning for each. */
    public Job usableWith(Catalog catalog, Consumer<Warning> warnings) {
        SettingTable table = new SettingTable(catalog);
        Set<String> orphans = new TreeSet<>();
        Job usable = mapValues((values, place) -> {
            values.keySet().stream().filter(key -> table.find(key).isEmpty()).forEach(orphans::add);
            Map<String, String> known = new TreeMap<>(values);
            known.keySet().removeAll(orphans);
            return known;
        });
        orphans.forEach(key -> warnings.accept(
                new Warning("the setting " + Text.quote(key) + " is not used, as its plug-in is missing")));
        return usable;
    }
}
