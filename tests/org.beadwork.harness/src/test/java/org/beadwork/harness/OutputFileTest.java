package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.beadwork.geometry.InputException;
import org.beadwork.io.FileNames;
import org.beadwork.io.OutputFile;
import org.beadwork.job.model.Primitive;
import org.beadwork.job.settings.NamedSettings;
import org.beadwork.job.store.JobFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class OutputFileTest extends Slicing {
    private List<String> files() {
        return Installed.list(folder, "").stream().map(FileNames::name).toList();
    }

    private void assertKept(String name, Executable writing) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "kept");
        assertTrue(file.toFile().setReadOnly());
        String message = assertThrows(InputException.class, writing).getMessage();
        assertTrue(message.contains(name + ": it is read-only"), message);
        assertEquals("kept", Files.readString(file));
    }

    /** The window exports and saves through the same methods. */
    @Test
    void readOnlyFileIsNotReplaced() throws IOException {
        assertKept("out.gcode", () -> text(Installed.job(CUBE, ""), 2));
        assertKept(
                "a.beadwork",
                () -> JobFile.save(Installed.job(Primitive.BOX.file(), ""), folder.resolve("a.beadwork")));
        assertKept("mine.toml", () -> new NamedSettings(folder).save("mine", Map.of("walls", "2")));
        assertEquals(List.of("a.beadwork", "mine.toml", "out.gcode"), files());
    }

    @Test
    void fileThatIsProtectedDuringTheWorkIsNotReplaced() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "kept");
        assertThrows(
                InputException.class,
                () -> OutputFile.writeText(file, out -> assertTrue(file.toFile().setReadOnly())));
        assertEquals("kept", Files.readString(file));
        assertEquals(List.of("a.txt"), files());
    }

    @Test
    void abandonedFileIsRemovedAndNoOther() throws IOException {
        Files.writeString(folder.resolve(".beadwork-" + UUID.randomUUID() + ".part"), "left by a killed export");
        Files.writeString(folder.resolve(".beadwork-notes.part"), "the user's own");
        OutputFile.writeText(folder.resolve("outer.txt"), outer -> {
            OutputFile.writeText(folder.resolve("inner.txt"), inner -> inner.write("inner"));
            outer.write("outer");
        });
        assertEquals(List.of(".beadwork-notes.part", "inner.txt", "outer.txt"), files());
        assertEquals("outer", Files.readString(folder.resolve("outer.txt")));
    }
}
