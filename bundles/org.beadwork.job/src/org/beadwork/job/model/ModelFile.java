package org.beadwork.job.model;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.Model;
import org.beadwork.geometry.Warning;
import org.beadwork.io.FileErrors;
import org.beadwork.io.FileNames;
import org.beadwork.io.ModelReader;
import org.beadwork.io.Project;
import org.beadwork.job.settings.Catalog;
import org.jspecify.annotations.Nullable;

/** A model file: its name, what it holds, and its bytes if a job is to keep them. */
public final class ModelFile {
    private record Contents(Project project, List<Warning> warnings) {}

    private final String name;
    private final byte @Nullable [] bytes;
    private @Nullable Contents contents;

    private ModelFile(String name, byte @Nullable [] bytes, @Nullable Contents contents) {
        this.name = name;
        this.bytes = bytes;
        this.contents = contents;
    }

    /** Takes the array over. It is read when it is first needed. */
    public static ModelFile ofBytes(String name, byte[] bytes) {
        return new ModelFile(name, bytes, null);
    }

    /** A model that was never a file, and cannot be saved in a job. */
    public static ModelFile of(String name, Model model, List<Warning> warnings) {
        return new ModelFile(name, null, new Contents(Project.of(model), warnings));
    }

    /**
     * Reads a file by the reader for its extension, to slice it and no more.
     *
     * @throws InputException whose message starts with the file's name
     */
    public static ModelFile read(Catalog catalog, Path file) {
        return new ModelFile(FileNames.name(file), null, parse(catalog, file, FileNames.name(file), file.toString()));
    }

    /** The same, with its bytes, so that it can be saved in a job. */
    public static ModelFile keep(Catalog catalog, Path file) {
        ModelFile read = read(catalog, file);
        try {
            Limits.require(
                    Files.size(file), Limits.UNPACKED_BYTES, "bytes that a job can hold", "use binary STL or 3MF");
            return new ModelFile(read.name, Files.readAllBytes(file), read.contents);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    public String name() {
        return name;
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(Objects.requireNonNull(bytes, "the file's bytes were not kept"));
    }

    public Project project(Catalog catalog) {
        return contents(catalog).project;
    }

    /** What its reader had to say. */
    public List<Warning> warnings(Catalog catalog) {
        return contents(catalog).warnings;
    }

    /** Readers take files, so the bytes pass through a temporary one. */
    private synchronized Contents contents(Catalog catalog) {
        if (contents != null) {
            return contents;
        }
        try {
            Path copy = Files.createTempFile("beadwork", ".model");
            try {
                Contents read = parse(catalog, Files.write(copy, Objects.requireNonNull(bytes)), name, name);
                contents = read;
                return read;
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw FileErrors.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    /**
     * Reads a file's contents.
     *
     * @param name whose extension gives the file's type
     * @param shown what messages call the file
     */
    private static Contents parse(Catalog catalog, Path file, String name, String shown) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException("it is a folder; give a model file");
            }
            if (Files.size(file) == 0) {
                throw new InputException("it is empty; export or copy it again");
            }
            List<String> types = catalog.ids(ModelReader.class);
            if (!types.contains(FileNames.extension(name))) {
                throw new InputException(
                        "its type is not known; give a file that ends in ." + String.join(", .", types));
            }
            List<Warning> warnings = new ArrayList<>();
            Project project = catalog.require(ModelReader.class, FileNames.extension(name))
                    .readProject(file, warnings::add);
            return new Contents(project, warnings.stream().distinct().toList());
        } catch (IOException e) {
            throw FileErrors.reading(shown, e);
        } catch (InputException e) {
            throw e.in(shown);
        }
    }
}
