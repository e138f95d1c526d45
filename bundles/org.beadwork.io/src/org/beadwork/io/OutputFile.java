package org.beadwork.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;
import org.beadwork.geometry.InputException;

/**
 * Writes a file so that it appears whole or not at all: into a hidden file beside it, which is then renamed. A
 * failure or an interrupt removes the hidden file, and leaves what was there before.
 */
public final class OutputFile {
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private static final int BUFFER_BYTES = 1 << 16;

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
     * @throws InputException if the file cannot be written
     */
    public static void write(Path file, Content<OutputStream> content) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": it is a folder; give the name of a file");
        }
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

    private static void replace(Path file, Content<OutputStream> content) throws IOException {
        Path hidden = file.resolveSibling(".beadwork-" + UUID.randomUUID() + ".part");
        hidden.toFile().deleteOnExit();
        try {
            try (FileChannel channel =
                    FileChannel.open(hidden, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                buffered(Channels.newOutputStream(channel), content);
                channel.force(false);
            }
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(hidden, Files.getPosixFilePermissions(file));
            }
            Files.move(hidden, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(hidden);
        }
    }

    private static void buffered(OutputStream out, Content<OutputStream> content) throws IOException {
        OutputStream buffer = new BufferedOutputStream(out, BUFFER_BYTES);
        content.writeTo(buffer);
        buffer.flush();
    }
}
