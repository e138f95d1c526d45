package org.beadwork.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.beadwork.beading.Extension;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Warning;

/** One of Beadwork's own readers of meshes, WKT and projects. Its id is the file extension, in lower case. */
public interface ModelReader extends Extension {
    /**
     * Reads the bodies, in millimetres, and whatever settings the file holds.
     *
     * @throws InputException with the cause and the remedy; the caller adds the file's name
     */
    Project read(Path file, Consumer<Warning> warnings) throws IOException;
}
