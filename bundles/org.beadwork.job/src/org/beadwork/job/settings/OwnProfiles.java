package org.beadwork.job.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Filament;
import org.beadwork.fabrication.Inheritance;
import org.beadwork.fabrication.LatinNames;
import org.beadwork.fabrication.Profile;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.fabrication.TomlFile;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.FileErrors;
import org.beadwork.io.OutputFile;

/** Writes the printers and the materials that a user makes, as profiles in folders of their own. */
public record OwnProfiles(Path printers, Path materials) {
    private static final String SUFFIX = ".toml";
    private static final int LONGEST_ID = 60;

    /** The settings that make a material, apart from how a given printer feeds it. */
    public static final List<Parameter> OF_MATERIAL = List.of(
            Filament.TYPE,
            Filament.DENSITY,
            Filament.PRICE,
            Machine.FLOW,
            Machine.MAX_FLOW,
            Machine.PRESSURE_ADVANCE,
            Machine.TEMPERATURE,
            Machine.BED_TEMPERATURE,
            Controls.FIRST_LAYER_TEMPERATURE,
            Controls.FIRST_LAYER_BED_TEMPERATURE,
            Machine.FAN,
            Controls.OVERHANG_FAN,
            Machine.FAN_OFF_LAYERS,
            Machine.MIN_LAYER_TIME,
            Machine.MIN_SPEED);

    /** The id, and so the file's name, for what people call a printer or a material. */
    public static String idOf(String name) {
        String id = LatinNames.of(name)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        if (id.isEmpty() || (id.length() > LONGEST_ID && name.length() > LONGEST_ID)) {
            throw new InputException("a name needs 1 to " + LONGEST_ID + " letters or digits; change it");
        }
        if (id.length() <= LONGEST_ID) {
            return id;
        }
        // A short name in another script can have a long spelling. A hash stands for the end that is cut off.
        String hash = "-" + Integer.toHexString(id.hashCode());
        return id.substring(0, LONGEST_ID - hash.length()) + hash;
    }

    /** Whether a printer is a file of the user's, which an edit under the same name replaces. */
    public boolean isOwn(ProfileSource printer) {
        return Files.exists(printers.resolve(printer.id() + SUFFIX));
    }

    /**
     * The profile that an edit gives. An installed printer is extended, so that the new one follows its vendor's
     * updates; the user's own is rewritten, and keeps the comments at its top.
     *
     * @param changes settings and scripts, by their keys
     */
    public ProfileSource edited(Catalog catalog, Profile base, String name, Map<String, String> changes) {
        ProfileSource source = base.source();
        boolean inPlace = isOwn(source) && name.equals(base.name());
        String id = inPlace ? source.id() : idOf(name);
        if (!inPlace && catalog.printerIds().contains(id)) {
            throw new InputException("there is a printer of that name already; give another name");
        }
        boolean extending = !isOwn(source) && catalog.printers().contains(source);
        TomlFile old = extending
                ? new TomlFile(Profile.FORMAT, Map.of(Profile.EXTENDS, source.id()))
                : TomlFile.read(source.text(), Profile.FORMAT);
        Map<String, String> entries = new TreeMap<>(old.entries());
        Map<String, String> placed = new TreeMap<>();
        changes.forEach((key, value) -> {
            // The material's own table wins over the rest of its file.
            String forMaterial = "material." + base.material() + "." + key;
            placed.put(entries.containsKey(forMaterial) ? forMaterial : key, value);
        });
        Inheritance.override(entries, placed);
        entries.put(Profile.NAME, name);
        String comments = extending
                ? ""
                : source.text()
                        .lines()
                        .takeWhile(line -> line.startsWith("#"))
                        .map(line -> line + "\n")
                        .collect(Collectors.joining());
        return new ProfileSource(id, id + SUFFIX, comments + TomlFile.text(entries, old.format()));
    }

    public void savePrinter(ProfileSource printer) {
        write(printers, printer.id(), printer.text());
    }

    /** Saves what the settings say of the material, and returns its id. */
    public String saveMaterial(String name, Setup setup) {
        String id = idOf(name);
        if (setup.printer().profile().materials().contains(id) && !hasMaterial(name)) {
            throw new InputException(
                    "the material " + Text.quote(name) + " comes with Beadwork or with the printer; give another name");
        }
        Map<String, String> values = new TreeMap<>();
        OF_MATERIAL.forEach(parameter -> values.put(parameter.key(), setup.text(parameter)));
        if (LatinNames.hasOtherScript(name)) {
            values.put(Profile.NAME, name.strip());
        }
        write(materials, id, TomlFile.text(values, Profile.MATERIAL_FORMAT));
        return id;
    }

    /** Whether the user has saved one under this name. */
    public boolean hasMaterial(String name) {
        return Files.exists(materials.resolve(idOf(name) + SUFFIX));
    }

    private static void write(Path folder, String id, String text) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileErrors.writing(folder, e);
        }
        OutputFile.writeText(folder.resolve(id + SUFFIX), out -> out.write(text));
    }
}
