package org.beadwork.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.io.FileErrors;

/** A model file's name and bytes, as a job keeps them. */
public final class ModelFile {
    private final String name;
    private final byte[] bytes;

    /** Takes the array over. */
    public ModelFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static ModelFile load(Path file) {
        try {
            Limits.require(
                    Files.size(file), Limits.UNPACKED_BYTES, "bytes that a job can hold", "use binary STL or 3MF");
            return new ModelFile(String.valueOf(file.getFileName()), Files.readAllBytes(file));
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    public String name() {
        return name;
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes);
    }

    /** Readers take files, so the bytes pass through a temporary one. */
    public Part read(Catalog catalog) {
        try {
            Path copy = Files.createTempFile("beadwork", ".model");
            try {
                return Part.read(catalog, Files.write(copy, bytes), name, name);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw FileErrors.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }
}
