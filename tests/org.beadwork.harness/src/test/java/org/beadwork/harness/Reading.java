package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Outline;
import org.beadwork.job.model.Contents;
import org.beadwork.job.model.ModelFile;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of the readers share. */
abstract class Reading {
    /** Small files that were once read wrongly. */
    static final Path FILES = Installed.ROOT.resolve("tests/org.beadwork.harness/src/test/files");

    @TempDir
    Path folder;

    Contents read(String name, String text, String settings) throws IOException {
        Map<String, String> values = Installed.settings(settings).values();
        return ModelFile.read(Installed.CATALOG, Files.writeString(folder.resolve(name), text), values)
                .contents(Installed.CATALOG, values);
    }

    static double area(Contents contents) {
        return ((Outline) contents.project().merged()).geometry().getArea();
    }

    static void assertWarned(String words, Contents contents) {
        assertEquals(
                1,
                contents.warnings().stream()
                        .filter(warning -> warning.message().contains(words))
                        .count(),
                contents.warnings()::toString);
    }

    void assertRefused(String words, String name, String text) {
        String message =
                assertThrows(InputException.class, () -> read(name, text, "")).getMessage();
        assertTrue(message.contains(name) && message.contains(words), message);
    }

    /** Swaps, drops and replaces words. Each result must be read, or refused by a message of the reader's own. */
    void assertSurvivesMutation(String name, String text, String separator, int trials) throws IOException {
        Random random = new Random(18);
        List<String> odd = List.of("0", "-1", "1e308", "-1e-308", "99999", "1e9", "NaN", "", "x", "2147483648");
        for (int trial = 0; trial < trials; trial++) {
            List<String> words = new ArrayList<>(List.of(text.split(separator, -1)));
            for (int change = random.nextInt(3); change >= 0; change--) {
                int at = random.nextInt(words.size());
                switch (random.nextInt(4)) {
                    case 0 -> words.remove(at);
                    case 1 -> words.set(at, words.get(random.nextInt(words.size())));
                    default ->
                        words.set(at, words.get(at).replaceFirst("-?[\\d.]+", odd.get(random.nextInt(odd.size()))));
                }
            }
            try {
                assertTrue(read(name, String.join(separator, words), "")
                                .project()
                                .merged()
                                .bounds()
                                .sizeX()
                        > 0);
            } catch (InputException e) {
                assertTrue(!e.getMessage().contains("failed with"), () -> e.getMessage() + words);
            }
        }
    }
}
