package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.fabrication.ScriptKind;
import org.beadwork.geometry.Mesh;
import org.beadwork.host.Destination;
import org.beadwork.host.SavedHosts;
import org.beadwork.io.VolumeRole;
import org.beadwork.job.model.Contents;
import org.beadwork.job.model.Edits;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.model.Part;
import org.beadwork.job.model.Place;
import org.beadwork.job.model.Range;
import org.beadwork.job.model.Volume;
import org.beadwork.job.plate.Slicer;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.NamedSettings;
import org.beadwork.job.settings.SettingTable;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.beadwork.job.store.JobFile;
import org.beadwork.step.StepReader;
import org.beadwork.toolpath.Toolpath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** A file of each format that release 0.2.0 saved opens whole, and has the values that its owner gave it. */
class SecondReleaseFilesTest extends Slicing {
    private static final Path RELEASE = SavedFilesTest.RELEASED.resolve("0.2.0");

    /** The entries of a profile or a material that are not settings. */
    private static final String NO_SETTING = "format|name|extends|default-material|same-as|(script|material)\\..*";

    private static Job everyElement() {
        return JobFile.load(RELEASE.resolve("jobs/every-element.beadwork"));
    }

    @Test
    void jobKeepsItsSettingsPartsAndRanges() {
        Job job = everyElement();
        assertEquals(
                Map.of("pause-at", "1", "seam", "rear", "walls", "2"),
                job.settings().values());
        assertEquals(
                Installed.text(RELEASE.resolve("profiles/workshop-printer.toml")),
                job.settings().profile().text());
        assertEquals(List.of(new Range(2, 3, Map.of("temperature.nozzle", "199"))), job.ranges());
        assertEquals(
                List.of("Klötzchen & Co.obj", "tile.wkt"),
                job.parts().stream().map(Part::name).toList());
        Part block = job.parts().get(0);
        assertEquals(
                "12 x 12 x 4 mm",
                block.source().model(Installed.CATALOG).bounds().size());
        assertEquals(Map.of("infill", "60"), block.values());
        assertEquals(List.of(new Place(-20, -15), new Place(-20, 15)), block.places());
        assertEquals(List.of(new Range(3, 4, Map.of("speed.infill", "33"))), block.ranges());
        assertEquals(Map.of("height", "2"), job.parts().get(1).values());
    }

    @Test
    void jobKeepsAVolumeOfEachRole() {
        List<Volume> volumes = everyElement().parts().get(0).volumes();
        assertEquals(
                List.of(VolumeRole.MODIFIER, VolumeRole.NEGATIVE, VolumeRole.BLOCKER, VolumeRole.ENFORCER),
                volumes.stream().map(Volume::role).toList());
        assertEquals(
                List.of("box.obj", "cylinder.obj", "box.obj", "box.obj"),
                volumes.stream().map(volume -> volume.source().file().name()).toList());
        assertEquals(Map.of("walls", "4"), volumes.get(0).values());
        assertArrayEquals(
                new double[] {3, 0, 0, 8, 0, 3, 0, 6, 0, 0, 10, 2},
                volumes.get(1).placement().rows());
    }

    @Test
    void jobKeepsItsEditedOutlineAndAPathOfEachKind() {
        Edits edits = everyElement().parts().get(1).edits();
        assertEquals(Set.of(1.7, 1.9), edits.heights());
        assertArrayEquals(
                Samples.rectangle(-4, -4, 8, 8), edits.outlines().get(1.7).get(0));
        assertArrayEquals(
                Samples.rectangle(-1, -1, 2, 2), edits.outlines().get(1.7).get(1));
        List<Extrusion> paths = edits.paths().get(1.9);
        assertEquals(
                "SKIRT OUTER_WALL INNER_WALL SLIVER BRIDGE SOLID TOP SPARSE SUPPORT SUPPORT_INTERFACE OUTER_WALL",
                paths.stream().map(path -> path.kind().name()).collect(Collectors.joining(" ")));
        for (int i = 0; i < paths.size(); i++) {
            assertEquals(i % 2 == 1, paths.get(i).pinned());
            assertEquals(i == 10, paths.get(i).path().isClosed());
        }
        Toolpath inner = paths.get(2).path();
        assertArrayEquals(
                new double[] {1, -3, -1.5, 0.4, 3, 0.5},
                new double[] {inner.bead(), inner.x(0), inner.y(0), inner.width(0), inner.x(1), inner.width(1)},
                1e-9);
    }

    @Test
    void jobPrintsAsItWasSetAndSavesWithoutLoss() {
        String text = text(everyElement(), 2);
        Gcode gcode = new Gcode(text);
        assertEquals(20, gcode.header("layers"));
        assertEquals(
                List.of("M190 S57", "M109 S208", "M104 S203", "M140 S55", "M104 S199", "M104 S203"),
                SavedFilesTest.heating(gcode));
        assertTrue(gcode.lines.contains("M0"), "it pauses");
        assertEquals(6, Gcode.length(gcode.laid(9, "Support material interface")), 0.01);
        JobFile.save(everyElement(), folder.resolve("again.beadwork"));
        assertEquals(text, text(JobFile.load(folder.resolve("again.beadwork")), 2));
    }

    @Test
    void keptSolidsOpenWithoutAConverter() {
        Catalog withoutConverter = new Catalog(
                Installed.CATALOG.entries().stream()
                        .map(entry -> entry.service() instanceof StepReader
                                ? new Catalog.Entry(new StepReader(Map.of()), "test")
                                : entry)
                        .toList(),
                Installed.CATALOG.printers(),
                Installed.CATALOG.materials(),
                List.of());
        Job job = JobFile.load(RELEASE.resolve("jobs/kept-solids.beadwork"));
        ModelFile file = job.files().get(0);
        Contents contents = file.contents(withoutConverter, job.settings().values());
        assertEquals(Map.of("step.time-limit", "300", "step.tolerance", "0.05"), contents.options());
        assertEquals(
                List.of("1 of Base plate, 400 mm3", "2 of Peg, 48 mm3"),
                contents.project().bodies().stream()
                        .map(body -> body.copies().size() + " of " + body.name() + ", "
                                + Math.round(((Mesh) body.model()).volume()) + " mm3")
                        .toList());
        assertEquals(
                "22 x 32 x 3 mm", Slicer.onBed(withoutConverter, job).bounds().size());
    }

    @ParameterizedTest
    @CsvSource({
        "creality-ender3, M109 S205",
        "example-delta, START_PRINT BED=60 NOZZLE=210",
        "generic-marlin, M109 S210",
        "prusa-mk3s, M109 S215",
        "prusa-mk4, M109 S215",
        "ultimaker-s5, M109 S210",
        "voron-2.4, M109 S210",
        "workshop-printer, M109 S208"
    })
    void profileKeepsEveryEntryAndStillPrints(String id, String heating) throws IOException {
        Path file = RELEASE.resolve("profiles/" + id + ".toml");
        TomlTable profile = Toml.parse(file);
        Settings settings = Settings.DEFAULT.withProfile(file);
        TomlTable materials = profile.getTable("material");
        for (String material : materials.keySet()) {
            Setup setup = new Setup(Installed.CATALOG, settings.with("material", material));
            Map<String, String> expected = entries(profile);
            expected.putAll(entries(materials.getTable(List.of(material))));
            assertHasValues(expected, setup);
            for (ScriptKind kind : ScriptKind.values()) {
                if (profile.contains(kind.key())) {
                    assertEquals(
                            profile.getString(kind.key()).strip(),
                            setup.printer().profile().script(kind).strip());
                }
            }
        }
        Gcode gcode = new Gcode(text(CUBE, settings.with("material", "pla"), 2));
        assertTrue(gcode.lines.contains(heating), heating);
        assertEquals(20, gcode.header("layers"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"abs", "asa", "pa", "pc", "petg", "pla", "tpu"})
    void materialKeepsEveryEntry(String id) throws IOException {
        Path file = RELEASE.resolve("materials/" + id + ".toml");
        Catalog catalog = new Catalog(
                Installed.CATALOG.entries(),
                Installed.CATALOG.printers(),
                Stream.concat(
                                Installed.CATALOG.materials().stream(),
                                Stream.of(new ProfileSource("copied", "copied.toml", Installed.text(file))))
                        .toList(),
                List.of());
        assertHasValues(
                entries(Toml.parse(file)), new Setup(catalog, Installed.settings("printer=prusa-mk4 material=copied")));
    }

    @Test
    void namedSettingsKeepEveryValue() {
        Map<String, String> values =
                new NamedSettings(RELEASE.resolve("settings")).load("strong", new SettingTable(Installed.CATALOG));
        assertEquals(
                Map.of(
                        "dxf.layers", "outline,holes",
                        "filament.type", "PETG \"CF\"",
                        "infill", "40",
                        "layer-height", "0.25",
                        "material", "petg",
                        "pause-at", "1 2",
                        "printer", "prusa-mk4",
                        "speed.outer-wall", "22",
                        "walls", "4"),
                values);
        Gcode gcode = new Gcode(text(CUBE, Settings.DEFAULT.withGiven(values), 2));
        assertEquals(16, gcode.header("layers"));
        assertTrue(gcode.lines.contains("M109 S240"));
    }

    /** Git does not keep the rights that the release gave the file, so the test gives them to a copy. */
    @Test
    void savedHostKeepsItsAddressKindAndKey() throws IOException {
        Path copy = Files.copy(RELEASE.resolve("hosts/workshop.toml"), folder.resolve("workshop.toml"));
        if (Files.getFileAttributeView(copy, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(copy, PosixFilePermissions.fromString("rw-------"));
        }
        Destination host = new SavedHosts(folder).find("workshop", "", "");
        assertEquals(URI.create("http://127.0.0.1:7125/printer/"), host.url());
        assertEquals("moonraker", host.kind());
        assertEquals("not-a-real-key", host.key());
    }

    /** The settings in a table, read by the TOML library alone. */
    private static Map<String, String> entries(TomlTable table) {
        Map<String, String> entries = new TreeMap<>();
        table.dottedEntrySet().stream()
                .filter(entry -> !entry.getKey().matches(NO_SETTING))
                .forEach(entry -> entries.put(entry.getKey(), asText(entry.getValue())));
        return entries;
    }

    private static String asText(Object value) {
        if (value instanceof TomlArray list) {
            return list.toList().stream().map(SecondReleaseFilesTest::asText).collect(Collectors.joining(" "));
        }
        return value instanceof Boolean isOn ? (isOn ? "on" : "off") : value.toString();
    }

    private static void assertHasValues(Map<String, String> expected, Setup setup) {
        assertTrue(expected.size() > 5, expected::toString);
        Map<String, String> found = new TreeMap<>();
        setup.parameters().forEach(parameter -> found.put(parameter.key(), setup.text(parameter)));
        expected.forEach((key, value) -> assertEquals(words(value), words(found.getOrDefault(key, "missing")), key));
    }

    /** The words of a value, with its numbers in one spelling. */
    private static List<String> words(String value) {
        return Arrays.stream(value.split("[ ;]+"))
                .map(word -> word.matches("-?[\\d.]+") ? Double.valueOf(word).toString() : word)
                .toList();
    }
}
