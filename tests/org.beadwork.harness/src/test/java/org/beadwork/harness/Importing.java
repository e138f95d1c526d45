package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.geometry.InputException;
import org.beadwork.importer.Imported;
import org.beadwork.importer.Importer;
import org.beadwork.io.OutputFile;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.junit.jupiter.api.io.TempDir;

/** What the tests that import presets share. The presets in them are made up. */
abstract class Importing extends Slicing implements Importer.Report {
    static final String PRINTER = """
            printer_settings_id = My Printer
            bed_shape = -100x-100,100x-100,100x100,-100x100
            max_print_height = 150
            nozzle_diameter = 0.4
            gcode_flavor = marlin2
            retract_length = 1.5
            use_relative_e_distances = 1
            end_gcode = M104 S0\\nG1 Z{max_layer_z + 5} F600
            printer_notes = FAST\\nBOWDEN
            printhost_apikey = s3cret
            temperature = 205
            first_layer_temperature = 215
            bed_temperature = 55
            first_layer_bed_temperature = 65
            filament_type = PLA
            layer_height = 0.2
            ironing = 1
            """;

    @TempDir
    Path files;

    final List<String> said = new CopyOnWriteArrayList<>();

    @Override
    public void written(Path file, Imported printer) {
        said.add("wrote " + file.getFileName());
    }

    @Override
    public void warn(String message) {
        said.add("warning " + message);
    }

    @Override
    public void fail(InputException failure) {
        said.add("error " + failure.getMessage());
    }

    Path write(String name, String text) {
        Path file = files.resolve(name);
        file.getParent().toFile().mkdirs();
        OutputFile.writeText(file, out -> out.write(text));
        return file;
    }

    boolean run(Path... inputs) {
        return Importer.run(Installed.CATALOG, List.of(inputs), files.resolve("out"), this);
    }

    List<String> lines(String id, String settings) {
        return text(CUBE, Installed.settings(settings).withProfile(files.resolve("out/" + id + ".toml")), 2)
                .lines()
                .toList();
    }

    void assertSaid(String words) {
        assertTrue(said.toString().contains(words), said::toString);
    }

    static List<String> script(List<String> lines, String name) {
        return lines.subList(lines.indexOf("; begin script." + name) + 1, lines.indexOf("; end script." + name));
    }

    /** The values that a job has with an imported printer, with spaces between them. */
    String values(String id, String keys) {
        Map<String, String> values = new Setup(
                        Installed.CATALOG, Settings.DEFAULT.withProfile(files.resolve("out/" + id + ".toml")))
                .values(setting -> true);
        return Stream.of(keys.split(" ")).map(values::get).collect(Collectors.joining(" "));
    }
}
