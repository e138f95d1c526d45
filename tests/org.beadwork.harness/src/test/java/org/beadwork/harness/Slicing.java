package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Warning;
import org.beadwork.job.Export;
import org.beadwork.job.Part;
import org.beadwork.job.Progress;
import org.beadwork.job.Recipe;
import org.beadwork.job.Settings;
import org.beadwork.job.Slicer;
import org.junit.jupiter.api.io.TempDir;

/** What the tests that write G-code share. */
abstract class Slicing implements Progress {
    static final Part CUBE = Samples.boxes(0, 0, 0, 12, 12, 4);

    @TempDir
    Path folder;

    final List<Warning> warnings = new ArrayList<>();

    @Override
    public void advance(int done, int total) {}

    @Override
    public void warn(Warning warning) {
        warnings.add(warning);
    }

    Gcode slice(Part part, String settings) {
        return new Gcode(text(part, new Recipe(Installed.settings(settings)), 2));
    }

    String text(Part part, Recipe recipe, int threads) {
        Path file = folder.resolve("out.gcode");
        Export.gcode(Slicer.onBed(Installed.CATALOG, part, recipe), file, threads, this);
        return Installed.text(file);
    }

    void assertRefused(String words, Part part, Recipe recipe) {
        String message =
                assertThrows(InputException.class, () -> text(part, recipe, 2)).getMessage();
        assertTrue(message.contains(words), message);
        assertEquals(List.of(), Installed.list(folder, ""));
    }

    static Recipe withProfile(String toml) {
        return new Recipe(new Settings(Map.of(), new ProfileSource("mine.toml", "mine.toml", toml)));
    }
}
