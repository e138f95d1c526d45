package org.beadwork.importer;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.beadwork.io.FileErrors;
import org.beadwork.io.OutputFile;

/** Writes a file only if there is none of its name. Of several programs that try at once, exactly one succeeds. */
final class NewFile {
    private NewFile() {}

    /** Returns false, and changes nothing, if the name is taken. */
    static boolean create(Path file, String text) {
        if (Files.exists(file)) {
            return false;
        }
        Path hidden = file.resolveSibling(".beadwork-" + UUID.randomUUID() + ".new");
        hidden.toFile().deleteOnExit();
        try {
            try {
                OutputFile.writeText(hidden, out -> out.write(text));
                publish(hidden, file);
                return true;
            } finally {
                Files.deleteIfExists(hidden);
            }
        } catch (FileAlreadyExistsException e) {
            return false;
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }

    /** A new link shows the whole file at once, and unlike a rename it never replaces another file. */
    private static void publish(Path hidden, Path file) throws IOException {
        try {
            Files.createLink(file, hidden);
        } catch (FileAlreadyExistsException e) {
            throw e;
        } catch (FileSystemException | UnsupportedOperationException e) {
            // A memory stick has no links. A copy never replaces a file either, though it can be seen half written.
            Files.copy(hidden, file);
        }
    }
}
