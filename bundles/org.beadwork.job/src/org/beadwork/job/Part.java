package org.beadwork.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Model;
import org.beadwork.geometry.Warning;
import org.beadwork.io.FileErrors;
import org.beadwork.io.ModelReader;

/** A model as it was read, with what the reader had to say. */
public record Part(String name, Model model, List<Warning> warnings) {
    /**
     * Reads a model, by the reader for its extension.
     *
     * @throws InputException whose message starts with the file's name
     */
    public static Part read(Catalog catalog, Path file) {
        return read(catalog, file, String.valueOf(file.getFileName()), file.toString());
    }

    /**
     * @param name whose extension gives the file's type
     * @param shown what messages call the file
     */
    static Part read(Catalog catalog, Path file, String name, String shown) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException("it is a folder; give a model file");
            }
            if (Files.size(file) == 0) {
                throw new InputException("it is empty; export or copy it again");
            }
            List<String> types = catalog.ids(ModelReader.class);
            if (!types.contains(extension(name))) {
                throw new InputException(
                        "its type is not known; give a file that ends in ." + String.join(", .", types));
            }
            List<Warning> warnings = new ArrayList<>();
            Model model = catalog.require(ModelReader.class, extension(name)).read(file, warnings::add);
            return new Part(name, model, warnings.stream().distinct().toList());
        } catch (IOException e) {
            throw FileErrors.reading(shown, e);
        } catch (InputException e) {
            throw e.in(shown);
        }
    }

    /** In lower case, without the dot; empty if there is none. */
    public static String extension(Path file) {
        return extension(String.valueOf(file.getFileName()));
    }

    private static String extension(String name) {
        return name.substring(Math.min(name.length(), stem(name).length() + 1)).toLowerCase(Locale.ROOT);
    }

    /** A file's name without its extension. */
    public static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }
}
