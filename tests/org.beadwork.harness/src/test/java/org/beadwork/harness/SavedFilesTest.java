package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.Range;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.store.JobFile;
import org.beadwork.job.store.Migration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Jobs and profiles that release 0.1.0 saved or shipped open whole, and print as their owner set them. */
class SavedFilesTest extends Slicing {
    static final Path RELEASED = Installed.ROOT.resolve("tests/org.beadwork.harness/src/test/released");

    static List<Path> releases() {
        return Installed.list(RELEASED, "").stream().filter(Files::isDirectory).toList();
    }

    static Stream<Path> profiles() {
        return Installed.list(RELEASED.resolve("0.1.0/profiles"), ".toml").stream();
    }

    private static Job job(String name) {
        return JobFile.load(RELEASED.resolve("0.1.0/jobs").resolve(name));
    }

    private Gcode slice(Job job) {
        return new Gcode(text(job, 2));
    }

    static List<String> heating(Gcode gcode) {
        return gcode.lines.stream()
                .filter(line -> line.matches("M1(04|09|40|90) S[1-9].*"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void profileStillPrintsInEachMaterial(Path file) {
        for (String material : List.of("pla", "petg")) {
            Settings settings = Settings.DEFAULT.withProfile(file).with("material", material);
            Gcode gcode = new Gcode(text(CUBE, settings, 2));
            String degrees = Installed.text(file)
                    .replaceAll("(?s).*\\[material." + material + "]\\s+temperature.nozzle = (\\d+).*", "$1");
            assertEquals(
                    List.of("M109 S" + degrees),
                    heating(gcode).stream()
                            .filter(line -> line.startsWith("M10"))
                            .toList());
            assertEquals(20, gcode.header("layers"));
        }
        assertEquals(List.of(), warnings);
    }

    @Test
    void jobKeepsItsTemperaturesAndSpeed() {
        Gcode gcode = slice(job("knob.beadwork"));
        assertEquals(50, gcode.header("layers"));
        assertEquals(List.of("M140 S77", "M190 S77", "M109 S232"), heating(gcode));
        assertEquals(25, gcode.laid(2, "External perimeter").get(0).speed(), 0.6);
    }

    @Test
    void editedJobKeepsEveryElement() {
        Job job = job("edited-plate.beadwork");

        assertEquals(
                Map.of("height", "2", "infill", "35", "seam", "rear"),
                job.settings().values());
        List<Extrusion> paths = job.parts().get(0).edits().paths().firstEntry().getValue();
        assertEquals(
                List.of(
                        Kind.SKIRT,
                        Kind.OUTER_WALL,
                        Kind.INNER_WALL,
                        Kind.SLIVER,
                        Kind.BRIDGE,
                        Kind.SOLID,
                        Kind.TOP,
                        Kind.SPARSE),
                paths.stream().map(Extrusion::kind).toList());
        assertEquals(4, paths.stream().filter(Extrusion::pinned).count());

        Gcode gcode = slice(job);
        assertTrue(gcode.lines.contains("; printer = Munchner Eigenbau"));
        assertEquals(
                List.of("M109 S198"),
                heating(gcode).stream().filter(line -> line.startsWith("M10")).toList());
        assertEquals(List.of(), gcode.laid(3, "Perimeter"));
        assertEquals(2 * (17.6 + 7.6), Gcode.length(gcode.laid(6, "External perimeter")), 0.01);
        List<Gcode.Step> edited = gcode.steps.stream()
                .filter(step -> step.layer() == 8 && step.fed() > 0)
                .toList();
        assertEquals(8 * 14, Gcode.length(edited), 0.01);
        assertTrue(edited.stream()
                .allMatch(step -> Set.of(118.0, 132.0).contains(step.to().x)
                        && step.to().y == Math.rint(step.to().y)
                        && Math.abs(step.to().y - 104.5) < 4));
    }

    @Test
    void migratedJobSavesInFormat2AndPrintsTheSame() {
        Job old = job("edited-plate.beadwork");
        Job migrated = Migration.upToDate(old, Installed.CATALOG, this::warn);
        assertEquals(List.of(new Range(0.6, 1, Map.of("walls", "1"))), migrated.ranges());
        assertEquals(Set.of(1.3, 1.7), migrated.parts().get(0).edits().heights());
        JobFile.save(migrated, folder.resolve("new.beadwork"));
        assertEquals(text(old, 2), text(JobFile.load(folder.resolve("new.beadwork")), 2));
    }

    @Test
    void jobWhosePrinterIsMissingSavesWithoutLoss() {
        Job old = job("edited-plate.beadwork");
        Catalog without = new Catalog(Installed.CATALOG.entries(), List.of(), List.of(), List.of());
        JobFile.save(Migration.upToDateIfPossible(old, without, this::warn), folder.resolve("new.beadwork"));
        assertEquals(text(old, 2), text(JobFile.load(folder.resolve("new.beadwork")), 2));
    }
}
