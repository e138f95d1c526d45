package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Warning;
import org.beadwork.job.Progress;
import org.beadwork.job.model.Edits;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.part.EditFrame;
import org.beadwork.job.plate.Export;
import org.beadwork.job.plate.Slicer;
import org.beadwork.job.settings.Settings;
import org.junit.jupiter.api.io.TempDir;

/** What the tests that write G-code share. */
abstract class Slicing implements Progress {
    static final ModelFile CUBE = Samples.boxes(0, 0, 0, 12, 12, 4);

    @TempDir
    Path folder;

    final List<Warning> warnings = new ArrayList<>();

    @Override
    public void advance(int done, int total) {}

    @Override
    public void warn(Warning warning) {
        warnings.add(warning);
    }

    Gcode slice(ModelFile part, String settings) {
        return new Gcode(text(Installed.job(part, settings), 2));
    }

    String text(ModelFile part, Settings settings, int threads) {
        return text(Installed.job(part, settings), threads);
    }

    String text(Job job, int threads) {
        Path file = folder.resolve("out.gcode");
        Export.gcode(Slicer.onBed(Installed.CATALOG, job), file, threads, this);
        return Installed.text(file);
    }

    void assertRefused(String words, ModelFile part, Settings settings) {
        assertRefused(words, Installed.job(part, settings));
    }

    void assertRefused(String words, Job job) {
        String message = assertThrows(InputException.class, () -> text(job, 2)).getMessage();
        assertTrue(message.contains(words), message);
        assertEquals(List.of(), Installed.list(folder, ""));
    }

    /** With edits that are given on the bed. */
    static Job edited(Job job, Function<EditFrame, Edits> edits) {
        EditFrame frame = Slicer.onBed(Installed.CATALOG, job).parts().get(0).frame();
        return job.withPart(0, job.parts().get(0).with(edits.apply(frame)));
    }

    static Settings withProfile(String toml) {
        return new Settings(Map.of(), new ProfileSource("mine.toml", "mine.toml", toml));
    }
}
