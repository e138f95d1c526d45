package org.beadwork.job.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.Warning;
import org.beadwork.io.FileErrors;
import org.beadwork.io.FileNames;
import org.beadwork.io.ModelReader;
import org.beadwork.io.Project;
import org.beadwork.io.ShapeReading;
import org.beadwork.io.spi.ShapeReader;
import org.beadwork.job.settings.Catalog;
import org.beadwork.settings.Scope;
import org.beadwork.settings.Setting;
import org.beadwork.settings.Stage;
import org.beadwork.toolpath.settings.SettingValues;

/** Finds the reader for a file by its extension. */
public final class Readers {
    private static final Setting.Group GROUP = new Setting.Group("Reading files", Scope.PLATE, Stage.LAYERS);

    private Readers() {}

    /** A reader's parameter, labelled with its format in capitals: "DXF gap". */
    public static Setting setting(String id, Parameter parameter) {
        String own =
                parameter.key().startsWith(id + ".") ? parameter.key().substring(id.length() + 1) : parameter.key();
        return GROUP.of(parameter, id.toUpperCase(Locale.ROOT) + " " + own.replace('-', ' '));
    }

    /** The extensions that can be read, in order. */
    public static List<String> types(Catalog catalog) {
        return Stream.concat(
                        catalog.ids(ModelReader.class).stream(),
                        catalog.all(ShapeReader.class).stream().flatMap(reader -> reader.extensions().stream()))
                .distinct()
                .sorted()
                .toList();
    }

    /** Unless Beadwork's own reader of meshes and projects takes the file. */
    static Optional<ShapeReader> of(Catalog catalog, String name) {
        String type = FileNames.extension(name);
        return catalog.ids(ModelReader.class).contains(type)
                ? Optional.empty()
                : catalog.all(ShapeReader.class).stream()
                        .filter(reader -> reader.extensions().contains(type))
                        .findFirst();
    }

    /** The value of each of the reader's parameters, checked, from the plate's settings or by default. */
    static Map<String, String> options(ShapeReader reader, Map<String, String> settings) {
        Map<String, String> options = new TreeMap<>();
        for (Parameter parameter : reader.parameters()) {
            options.putAll(SettingValues.read(
                    Map.of(parameter.key(), settings.getOrDefault(parameter.key(), parameter.defaultText())),
                    Map.of(parameter.key(), parameter)));
        }
        return options;
    }

    /**
     * Reads a file's contents.
     *
     * @param name whose extension gives the file's type
     * @param shown what messages call the file
     */
    static Contents read(Catalog catalog, Path file, String name, String shown, Map<String, String> settings) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException("it is a folder; give a model file");
            }
            if (Files.size(file) == 0) {
                throw new InputException("it is empty; export or copy it again");
            }
            if (!types(catalog).contains(FileNames.extension(name))) {
                throw new InputException(
                        "its type is not known; give a file that ends in ." + String.join(", .", types(catalog)));
            }
            Set<Warning> warnings = new LinkedHashSet<>();
            Optional<ShapeReader> reader = of(catalog, name);
            Map<String, String> options =
                    reader.map(found -> options(found, settings)).orElse(Map.of());
            Project project = reader.isPresent()
                    ? ShapeReading.read(
                            reader.get(),
                            file,
                            parameter -> options.getOrDefault(parameter.key(), parameter.defaultText()),
                            warnings::add)
                    : catalog.require(ModelReader.class, FileNames.extension(name))
                            .read(file, warnings::add);
            boolean kept = reader.filter(ShapeReader::isKeptInJobs).isPresent()
                    && project.bodies().get(0).model() instanceof Mesh;
            return new Contents(project, List.copyOf(warnings), options, kept);
        } catch (IOException e) {
            throw FileErrors.reading(shown, e);
        } catch (InputException e) {
            throw e.in(shown);
        }
    }
}
