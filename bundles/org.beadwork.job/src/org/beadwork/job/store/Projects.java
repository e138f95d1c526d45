package org.beadwork.job.store;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Transform;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.FileNames;
import org.beadwork.io.Project;
import org.beadwork.io.VolumeRole;
import org.beadwork.job.model.Edits;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.model.Part;
import org.beadwork.job.model.Place;
import org.beadwork.job.model.Range;
import org.beadwork.job.model.Source;
import org.beadwork.job.model.Volume;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.PartSettings;
import org.beadwork.job.settings.SettingTable;
import org.beadwork.job.settings.Settings;
import org.beadwork.settings.Scope;

/** Makes a job of what a model file holds: its bodies become parts, where the file has them, with their settings. */
public final class Projects {
    /** A warning names at most this many of a project's own settings. Those of its objects are all named. */
    private static final int MOST_NAMED = 12;

    private final ModelFile file;
    private final ForeignSettings foreign;

    private Projects(ModelFile file, Catalog catalog) {
        this.file = file;
        foreign = new ForeignSettings(new SettingTable(catalog));
    }

    /**
     * Opens one plate of a file.
     *
     * @param plate its number, or 0 for the first with a word on any others
     * @param alone whether the file is all that is printed, so that its settings can be the plate's
     */
    public static Job open(ModelFile file, int plate, boolean alone, Catalog catalog, Consumer<Warning> warnings) {
        Project project = file.project(catalog);
        List<Integer> plates = project.plates();
        String numbers = plates.stream().map(String::valueOf).collect(Collectors.joining(", "));
        if (plate != 0 && !plates.contains(plate)) {
            throw new InputException(
                    file.name() + ": it has nothing on plate " + plate + "; use --plate with one of " + numbers);
        }
        int chosen = plate != 0 ? plate : plates.get(0);
        if (plate == 0 && plates.size() > 1) {
            warnings.accept(new Warning("it has the plates " + numbers + ", and only plate " + chosen
                    + " is used; choose another with --plate"));
        }
        Projects projects = new Projects(file, catalog);
        List<Part> parts = projects.parts(
                project.bodies().stream().filter(body -> body.plate() == chosen).toList(), warnings);
        Set<String> left = new LinkedHashSet<>(project.unread());
        Map<String, String> values = projects.foreign.take(project.settings(), alone ? Scope.PLATE : null, left);
        if (!values.isEmpty()) {
            warnings.accept(new Warning("took over from the project: "
                    + values.entrySet().stream()
                            .map(value -> value.getKey() + " = " + value.getValue())
                            .collect(Collectors.joining(", "))));
        }
        notTaken("the project", left, project.unread().size() + MOST_NAMED, warnings);
        return new Job(Settings.DEFAULT.with(values), parts);
    }

    /** The bodies keep their distances, and together stand at the centre of the bed. */
    private List<Part> parts(List<Project.Body> bodies, Consumer<Warning> warnings) {
        Box all = bodies.stream()
                .flatMap(body -> body.copies().stream()
                        .map(shift -> body.model().bounds().shifted(shift.x, shift.y)))
                .reduce(Box.EMPTY, Box::union);
        List<Part> parts = new ArrayList<>();
        for (Project.Body body : bodies) {
            String name = bodies.size() == 1
                    ? file.name()
                    : body.name().isBlank() ? FileNames.stem(file.name()) + " " + (parts.size() + 1) : body.name();
            Box box = body.model().bounds();
            List<Place> places = body.copies().stream()
                    .map(shift ->
                            new Place(box.centreX() + shift.x - all.centreX(), box.centreY() + shift.y - all.centreY()))
                    .toList();
            Set<String> left = new TreeSet<>();
            parts.add(part(name, body, places, left));
            notTaken(Text.quote(name), left, left.size(), warnings);
        }
        return parts;
    }

    private Part part(String name, Project.Body body, List<Place> places, Set<String> left) {
        Map<String, String> values = foreign.take(body.settings(), Scope.PART, left);
        if (body.sunkMm() > 0) {
            values.put(PartSettings.SINK.key(), Decimals.of(body.sunkMm(), 6));
        }
        List<Range> ranges = body.ranges().stream()
                .map(range -> new Range(
                        range.fromMm() - body.sunkMm(),
                        range.toMm() - body.sunkMm(),
                        foreign.take(range.settings(), Scope.RANGE, left)))
                .toList();
        List<Volume> volumes = new ArrayList<>();
        for (Project.Volume volume : body.volumes()) {
            volumes.add(new Volume(
                    volume.name().isBlank() ? "volume " + (volumes.size() + 1) : volume.name(),
                    new Source(file, body.id(), volumes.size()),
                    Transform.IDENTITY,
                    volume.role(),
                    volume.role() != VolumeRole.MODIFIER
                            ? Map.of()
                            : foreign.take(volume.settings(), Scope.VOLUME, left)));
        }
        return new Part(name, new Source(file, body.id(), -1), values, ranges, volumes, Edits.NONE, places);
    }

    private static void notTaken(String whose, Set<String> keys, int mostNamed, Consumer<Warning> warnings) {
        if (!keys.isEmpty()) {
            String more = keys.size() > mostNamed
                    ? " and " + (keys.size() - mostNamed) + " more, those of its printer and filament among them"
                    : "";
            warnings.accept(new Warning("not taken over from " + whose + ": "
                    + Text.oneLine(keys.stream().limit(mostNamed).collect(Collectors.joining(", "))) + more));
        }
    }
}
