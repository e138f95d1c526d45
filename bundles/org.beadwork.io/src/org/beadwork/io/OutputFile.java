package org.beadwork.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import org.beadwork.geometry.InputException;

/**
 * Writes a file so that it appears whole or not at all: into a hidden file beside it, which is then renamed. A
 * failure or an interrupt removes the hidden file, and leaves what was there before. If the process is killed, the
 * next write to that folder removes it.
 */
public final class OutputFile {
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private static final int BUFFER_BYTES = 1 << 16;

    private static final Set<PosixFilePermission> WRITE_RIGHTS =
            Set.of(PosixFilePermission.OWNER_WRITE, PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE);

    private OutputFile() {}

    public static void writeText(Path file, Content<Writer> content) {
        write(file, bytes -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            content.writeTo(text);
            text.flush();
        });
    }

    /**
     * Writes the content, and only then puts the file in place.
     *
     * @throws InputException if the file is read-only, or cannot be written
     */
    public static void write(Path file, Content<OutputStream> content) {
        requireWritable(file);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe must not be replaced by a file.
                try (OutputStream out = Files.newOutputStream(file)) {
                    buffered(out, content);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.writing(file, Objects.requireNonNull(e.getCause()));
        }
    }

    /**
     * Refuses a folder, and a file that is read-only. Renaming would replace such a file, as it needs only the right to
     * change the folder. A file that nobody may write is refused even to an administrator, who could.
     *
     * @throws InputException that names the file
     */
    public static void requireWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": it is a folder; give the name of a file");
        }
        try {
            if (Files.isRegularFile(file) && (!Files.isWritable(file) || isMarkedReadOnly(file))) {
                throw new InputException(file + ": it is read-only; make it writable, or write to another file");
            }
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }

    private static boolean isMarkedReadOnly(Path file) throws IOException {
        return hasPosixRights(file) && Collections.disjoint(Files.getPosixFilePermissions(file), WRITE_RIGHTS);
    }

    private static boolean hasPosixRights(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
    }

    private static void replace(Path file, Content<OutputStream> content) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        PartialFile.removeAbandoned(folder);
        try (PartialFile hidden = PartialFile.create(folder)) {
            buffered(Channels.newOutputStream(hidden.channel()), content);
            hidden.channel().force(false);
            // The file may have been protected while its content was being made.
            requireWritable(file);
            if (Files.exists(file) && hasPosixRights(file)) {
                Files.setPosixFilePermissions(hidden.path(), Files.getPosixFilePermissions(file));
            }
            Files.move(hidden.path(), file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static void buffered(OutputStream out, Content<OutputStream> content) throws IOException {
        OutputStream buffer = new BufferedOutputStream(out, BUFFER_BYTES);
        content.writeTo(buffer);
        buffer.flush();
    }
}
