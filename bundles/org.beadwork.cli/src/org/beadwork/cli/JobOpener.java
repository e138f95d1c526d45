package org.beadwork.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Warning;
import org.beadwork.io.FileNames;
import org.beadwork.io.Project;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.model.Outdating;
import org.beadwork.job.model.Part;
import org.beadwork.job.plate.Arrangement;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.PartSettings;
import org.beadwork.job.settings.SettingTable;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.store.JobFile;
import org.beadwork.job.store.Migration;
import org.beadwork.job.store.Projects;

/**
 * Makes one job of some files and the options.
 *
 * @param keeps whether the job is to be saved, and so must hold the files' bytes
 */
record JobOpener(Catalog catalog, SettingOptions settings, PlateOptions plate, boolean keeps) {
    /** The first file gives the plate its settings, and any others add their parts. */
    Job open(List<Path> files, Consumer<Warning> warnings) {
        Job first = open(files, 0, warnings);
        List<Part> parts = new ArrayList<>(first.parts());
        for (int i = 1; i < files.size(); i++) {
            Path file = files.get(i);
            Job other = open(files, i, warning -> warnings.accept(warning.about(FileNames.name(file))));
            if (!other.settings().equals(first.settings()) && !other.settings().equals(Settings.DEFAULT)) {
                warnings.accept(new Warning("the plate's settings in " + FileNames.name(file)
                        + " are not used; only those of the first file are"));
            }
            other.parts().forEach(part -> parts.add(part.withRanges(other.rangesOf(part))));
        }
        Job saved = first.withParts(parts);
        Job changed = plate.over(saved.with(settings.over(saved.settings(), catalog)), this::read);
        Job job = Outdating.apply(saved, changed, new SettingTable(catalog));
        if (job.editCount() < saved.editCount()) {
            throw new InputException(files.get(0)
                    + ": these options would discard its edits; leave them out, or change the settings in the window");
        }
        return job.copyCount() > 1 && files.size() == 1 && isReshaped(saved, job) ? reshaped(job) : job;
    }

    private Job open(List<Path> files, int index, Consumer<Warning> warnings) {
        Path file = files.get(index);
        if (!JobFile.isJobFile(file)) {
            ModelFile model = read(file);
            // Beside a project, a file of one plate is simply added.
            boolean isAdded = index > 0
                    && plate.plate() > 1
                    && model.project(catalog).plates().size() == 1;
            return Projects.open(model, isAdded ? 1 : plate.plate(), files.size() == 1, catalog, warnings);
        }
        if (plate.plate() > 1) {
            throw new InputException(file + ": a job has one plate; leave --plate out");
        }
        return Migration.upToDate(JobFile.load(file).usableWith(catalog, warnings), catalog, warnings);
    }

    private ModelFile read(Path file) {
        Map<String, String> given = settings.over(Settings.DEFAULT, catalog).values();
        return keeps ? ModelFile.keep(catalog, file, given) : ModelFile.read(catalog, file, given);
    }

    private static boolean isReshaped(Job before, Job after) {
        return Stream.concat(Stream.of(PartSettings.SCALE), PartSettings.ROTATE.stream())
                .map(Parameter::key)
                .anyMatch(key -> !Objects.equals(
                        before.settings().values().get(key),
                        after.settings().values().get(key)));
    }

    /** The bodies of a plain file are scaled and turned as one. Parts that differ are each on their own, and need new places. */
    private Job reshaped(Job job) {
        ModelFile file = job.files().get(0);
        Project project = file.project(catalog);
        boolean isPlain = job.files().size() == 1
                && project.plates().size() == 1
                && project.bodies().stream()
                                .mapToInt(body -> body.copies().size())
                                .sum()
                        == job.copyCount()
                && job.editCount() == 0
                && job.parts().stream()
                        .allMatch(part -> part.values().isEmpty()
                                && part.ranges().isEmpty()
                                && part.volumes().isEmpty());
        return isPlain ? job.withParts(List.of(Part.of(file))) : Arrangement.arrange(catalog, job);
    }
}
