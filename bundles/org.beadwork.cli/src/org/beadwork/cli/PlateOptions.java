package org.beadwork.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.FileNames;
import org.beadwork.io.Numbers;
import org.beadwork.io.VolumeRole;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.model.Part;
import org.beadwork.job.model.Range;
import org.beadwork.job.model.Volume;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a project's plate, and that give parts, heights and volumes settings of their own. */
final class PlateOptions {
    /** What comes before the last colon that precedes the equals sign, the key, and the value. */
    private static final Pattern TARGETED = Pattern.compile("(.+):([^:=]+)=(.*)");

    private static final Pattern HEIGHTS = Pattern.compile("(?:(.+):)?\\s*([\\d.,]+)\\s*-\\s*([\\d.,]+)\\s*(?:mm)?");

    private record Targeted(String target, Map<String, String> value) {}

    @Option(
            names = "--plate",
            paramLabel = "N",
            order = 40,
            description = "The plate of a slicer's project (default: the first).")
    private @Nullable Integer plate;

    @Option(
            names = "--part",
            paramLabel = "NAME:KEY=VALUE",
            order = 41,
            description = "A setting for one part, by its name or its number from 1.")
    private List<String> parts = new ArrayList<>();

    @Option(
            names = "--range",
            paramLabel = "[NAME:]FROM-TO:KEY=VALUE",
            order = 42,
            description = "A setting between two heights in mm.")
    private List<String> ranges = new ArrayList<>();

    @Option(
            names = "--modifier",
            paramLabel = "FILE:KEY=VALUE",
            order = 43,
            description = "A setting within a mesh that lies in the part's own coordinates.")
    private List<String> modifiers = new ArrayList<>();

    @Option(names = "--negative", paramLabel = "FILE", order = 44, description = "A mesh to cut out of the part.")
    private List<Path> negatives = new ArrayList<>();

    @Option(
            names = "--block-support",
            paramLabel = "FILE",
            order = 44,
            description = "A mesh in which nothing is supported.")
    private List<Path> blockers = new ArrayList<>();

    @Option(
            names = "--enforce-support",
            paramLabel = "FILE",
            order = 44,
            description = "A mesh in which every overhang is supported.")
    private List<Path> enforcers = new ArrayList<>();

    /** 0 if none was chosen. */
    int plate() {
        if (plate != null && plate < 1) {
            throw new InputException("--plate is " + plate + ", but plates count from 1");
        }
        return plate == null ? 0 : plate;
    }

    /** The files of the volumes. */
    List<Path> files() {
        return Stream.concat(
                        modifiers.stream().map(text -> Path.of(split("--modifier", text).target)),
                        Stream.of(negatives, blockers, enforcers).flatMap(List::stream))
                .toList();
    }

    Job over(Job base, Function<Path, ModelFile> reader) {
        Job job = base;
        for (String text : parts) {
            Targeted setting = split("--part", text);
            job = change(job, setting.target, part -> part.withMore(setting.value));
        }
        for (String text : ranges) {
            job = withRange(job, text);
        }
        List<Volume> volumes = volumes(reader);
        if (!volumes.isEmpty() && job.parts().size() > 1) {
            throw new InputException("a volume needs one part, and there are "
                    + job.parts().size() + "; save that part as a job first, with --save-job");
        }
        Part first = job.parts().get(0);
        return job.withPart(
                0,
                first.withVolumes(Stream.concat(first.volumes().stream(), volumes.stream())
                        .toList()));
    }

    private List<Volume> volumes(Function<Path, ModelFile> reader) {
        Map<String, Map<String, String>> byFile = new LinkedHashMap<>();
        for (String text : modifiers) {
            Targeted setting = split("--modifier", text);
            byFile.computeIfAbsent(setting.target, file -> new TreeMap<>()).putAll(setting.value);
        }
        List<Volume> volumes = new ArrayList<>();
        byFile.forEach((file, values) -> volumes.add(
                Volume.of(reader.apply(Path.of(file)), VolumeRole.MODIFIER).with(values)));
        negatives.forEach(file -> volumes.add(Volume.of(reader.apply(file), VolumeRole.NEGATIVE)));
        blockers.forEach(file -> volumes.add(Volume.of(reader.apply(file), VolumeRole.BLOCKER)));
        enforcers.forEach(file -> volumes.add(Volume.of(reader.apply(file), VolumeRole.ENFORCER)));
        return volumes;
    }

    private static Job withRange(Job job, String text) {
        Targeted setting = split("--range", text);
        Matcher heights = HEIGHTS.matcher(setting.target);
        if (!heights.matches() || !(Numbers.parse(heights.group(2)) < Numbers.parse(heights.group(3)))) {
            throw new InputException(
                    "--range " + Text.quote(text) + " needs two rising heights; write it as 2-4.5:infill=100");
        }
        Range range = new Range(Numbers.parse(heights.group(2)), Numbers.parse(heights.group(3)), setting.value);
        UnaryOperator<List<Range>> added =
                list -> Stream.concat(list.stream(), Stream.of(range)).toList();
        return heights.group(1) == null
                ? job.withRanges(added.apply(job.ranges()))
                : change(job, heights.group(1), part -> part.withRanges(added.apply(part.ranges())));
    }

    private static Targeted split(String option, String text) {
        Matcher parts = TARGETED.matcher(text);
        if (!parts.matches()) {
            throw new InputException(option + " " + Text.quote(text) + " does not end in :KEY=VALUE; see --help");
        }
        return new Targeted(parts.group(1), Map.of(parts.group(2), parts.group(3)));
    }

    /** Changes the parts of a name, with or without its folder and extension; or else the one of that number. */
    private static Job change(Job job, String name, UnaryOperator<Part> change) {
        String plain = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        Predicate<Part> named = part -> part.name().equals(name)
                || part.name().equalsIgnoreCase(plain)
                || FileNames.stem(part.name()).equalsIgnoreCase(plain);
        if (job.parts().stream().anyMatch(named)) {
            return job.withParts(job.parts().stream()
                    .map(part -> named.test(part) ? change.apply(part) : part)
                    .toList());
        }
        int index = name.matches("[1-9]\\d{0,5}")
                ? Integer.parseInt(name) - 1
                : job.parts().size();
        if (index >= job.parts().size()) {
            throw new InputException("there is no part " + Text.quote(name) + "; use one of "
                    + job.parts().stream().map(Part::name).collect(Collectors.joining(", ")));
        }
        return job.withPart(index, change.apply(job.parts().get(index)));
    }
}
