package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.beadwork.fabrication.Profile;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.host.Upload;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.model.Part;
import org.beadwork.job.model.Source;
import org.beadwork.job.settings.Advice;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.OwnProfiles;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a name is written in, it is kept, and nothing else takes its place. */
class NamesTest extends Importing {
    private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");

    private Path preset(String name) {
        return write("a.ini", PRINTER.replace("My Printer", name));
    }

    private Profile profile(String id, String material) {
        return new Setup(
                        Installed.CATALOG,
                        Settings.DEFAULT
                                .withProfile(files.resolve("out/" + id + ".toml"))
                                .with("material", material))
                .printer()
                .profile();
    }

    @ParameterizedTest
    @CsvSource({
        "Принтер, printer, Станок, stanok",
        "Мой 1, moy-1, Твой 1, tvoy-1",
        "打印, u6253u5370, 机器, u673au5668",
        "Μύλος, mylos, Größe, grosse",
        "🔴, imported, 🔵, imported-2",
        "A/B, a-b, A B, a-b-2"
    })
    void eachPrinterKeepsAnIdOfItsOwnAndItsName(String first, String firstId, String second, String secondId) {
        assertTrue(run(preset(first)) && run(preset(second)) && run(preset(second)), said::toString);
        assertEquals(
                List.of(first, second),
                Stream.of(firstId, secondId)
                        .map(id -> profile(id, "pla").name())
                        .toList());
        assertEquals(2, Installed.list(files.resolve("out"), "").size());
    }

    @Test
    void filamentIsChosenByItsIdOrItsName() {
        assertTrue(run(write("a.ini", """
                [printer:p]
                bed_shape = 0x0,100x0,100x100,0x100
                [filament:Красный]
                temperature = 201
                [filament:蓝色]
                temperature = 202
                """)), said::toString);
        assertEquals("201", profile("p", "krasnyy").settings().get("temperature.nozzle"));
        assertEquals("202", profile("p", "蓝色").settings().get("temperature.nozzle"));
        assertEquals(
                "Красный",
                profile("p", "pla").nameOfMaterial("krasnyy", List.of()).orElseThrow());
    }

    @Test
    void savedMaterialKeepsItsName() {
        OwnProfiles own = new OwnProfiles(files, files);
        String id = own.saveMaterial("Шёлк", new Setup(Installed.CATALOG, Settings.DEFAULT));
        assertEquals("shyolk", id);
        ProfileSource saved = new ProfileSource(id, id, Installed.text(files.resolve(id + ".toml")));
        Catalog catalog =
                new Catalog(Installed.CATALOG.entries(), Installed.CATALOG.printers(), List.of(saved), List.of());
        assertEquals(
                id,
                new Setup(catalog, Installed.settings("material=Шёлк"))
                        .printer()
                        .profile()
                        .material());
        assertFalse(OwnProfiles.idOf("丝".repeat(20) + "红").equals(OwnProfiles.idOf("丝".repeat(20) + "蓝")));
    }

    @Test
    void objectsAndUploadsAreNamedInLatinLetters() {
        List<Part> parts = Stream.of("Крышка.stl", "底.stl")
                .map(name -> Part.of(ModelFile.of(name, Source.all(CUBE).model(Installed.CATALOG), List.of())))
                .toList();
        String gcode = text(
                new Job(
                        Installed.settings("printer=voron-2.4"),
                        List.of(parts.get(0), parts.get(1).withValues(Map.of("move-x", "30")))),
                2);
        assertTrue(gcode.contains("EXCLUDE_OBJECT_START NAME=Kryshka_1\n")
                && gcode.contains("EXCLUDE_OBJECT_START NAME=u5e95_2\n"));
        assertEquals(
                "Kryshka.gcode",
                Upload.of(folder.resolve("out.gcode"), "Крышка.gcode").name());
    }

    @Test
    void ofSeveralImportsOfOneNameAtOnceOnlyOneSucceeds() throws Exception {
        int count = 4;
        CyclicBarrier together = new CyclicBarrier(count);
        List<Callable<Boolean>> imports = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Path preset = write(i + ".ini", PRINTER);
            imports.add(() -> {
                together.await();
                return run(preset);
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(count);
        List<Boolean> succeeded = new ArrayList<>();
        for (Future<Boolean> result : threads.invokeAll(imports)) {
            succeeded.add(result.get());
        }
        threads.shutdown();
        assertEquals(1, succeeded.stream().filter(Boolean::booleanValue).count(), said::toString);
        assertEquals(List.of(files.resolve("out/my-printer.toml")), Installed.list(files.resolve("out"), ""));
        assertTrue(Installed.text(files.resolve("out/my-printer.toml"))
                .startsWith("# Imported from " + succeeded.indexOf(true) + ".ini"));
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, true", "UTF-8, false", "UTF-16, false", "UTF-16LE, false"})
    void profileIsReadInItsEncodingAndAGuessIsNamed(String encoding, boolean isGuessed) throws IOException {
        Path file = Files.writeString(
                files.resolve("mine.toml"),
                "format = 2\nextends = 'generic-marlin'\nname = 'Müller – 5 €'",
                Charset.forName(encoding));
        Setup setup = new Setup(Installed.CATALOG, Settings.DEFAULT.withProfile(file));
        assertEquals("Müller – 5 €", setup.printer().profile().name());
        assertEquals(isGuessed, Advice.on(setup).toString().contains("mine.toml: it is not UTF-8"));
    }

    @Test
    void presetsAreReadAsWindows1252() throws IOException {
        Path ini = Files.writeString(files.resolve("a.ini"), PRINTER.replace("My Printer", "Müller"), WINDOWS_WESTERN);
        Path json = Files.writeString(files.resolve("b.json"), """
                {"type": "machine", "name": "Café", "printable_area": ["0x0", "120x0", "120x120", "0x120"],
                 "machine_start_gcode": "G28", "machine_end_gcode": "M84"}""", WINDOWS_WESTERN);
        assertTrue(run(ini, json), said::toString);
        assertEquals(
                List.of("Müller", "Café"),
                List.of(profile("muller", "pla").name(), profile("cafe", "pla").name()));
        assertSaid("a.ini: it is not UTF-8, so it is read as Windows-1252");
        assertSaid("b.json: it is not UTF-8");
    }
}
