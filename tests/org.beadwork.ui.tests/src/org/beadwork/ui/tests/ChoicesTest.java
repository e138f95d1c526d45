package org.beadwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beadwork.fabrication.ScriptKind;
import org.beadwork.job.store.JobFile;
import org.beadwork.plugins.DataFolder;
import org.junit.jupiter.api.Test;

/** The first start, and the settings that a user chooses, keeps and saves. */
@SuppressWarnings("restriction")
class ChoicesTest extends AtTheWindow {
    @Test
    void firstStartAsksForThePrinterAndRemembersIt() {
        assertTrue(window.firstStart.texts().contains("Original Prusa MK4"));
        assertTrue(window.firstStart.buttons().contains("Import from Another Slicer..."));
        assertTrue(window.firstStart.preferences().contains("printer=prusa-mk4"));
    }

    @Test
    void printerMaterialAndSettingsOutlastTheFile() throws Exception {
        window.choose("printer", "Original Prusa MK4");
        window.choose("material", "PETG");
        window.enter("walls", "4");
        window.follow("bracket.wkt");
        window.awaitSliced();
        assertEquals("bracket.wkt - Beadwork", window.get(window.shell::getText));
        open(square());
        window.await(() -> window.shell.getText().equals("square.wkt - Beadwork"));
        assertEquals(
                Map.of("printer", "prusa-mk4", "material", "petg", "walls", "4"),
                job().settings().values());
        assertEquals(folder, window.get(() -> window.actions.dialogs().folder().orElseThrow()));
    }

    @Test
    void profileFileOutlastsTheFile() throws Exception {
        Path profile = Files.writeString(
                folder.resolve("mine.toml"),
                "format = 1\nextends = \"generic-marlin\"\nname = \"Mine\"\n[bed]\nx = 100\n");
        window.run(() -> window.printers.useProfile(profile));
        open(square());
        assertEquals(50, part().stack().bounds().centre(0), 1e-6);
    }

    @Test
    void autoShowsItsNumber() throws Exception {
        window.set("width", "0,5");
        window.type("filter", "min-path");
        assertEquals("auto", window.value("min-path-length"));
        window.await(() -> window.texts().lines().anyMatch("0.5 mm"::equals));
    }

    @Test
    void settingsAreSavedAndPickedByName() throws Exception {
        window.enter("walls", "5");
        window.choose("saved settings", "Save as...");
        window.type("name", "strong");
        window.answer("Save");
        window.choose("saved settings", "Defaults");
        assertEquals(Map.of(), job().settings().values());
        window.choose("saved settings", "strong");
        assertEquals(Map.of("walls", "5"), job().settings().values());
    }

    @Test
    void materialsOwnTemperatureIsNotSavedAsAnOverride() throws Exception {
        window.choose("material", "ABS");
        window.enter("temperature.nozzle", "245");
        window.enter("temperature.nozzle", "250");
        window.enter("walls", "6");
        assertEquals(Map.of("material", "abs", "walls", "6"), job().settings().values());
        window.choose("saved settings", "Save as...");
        window.type("name", "tough");
        window.answer("Save");
        window.choose("material", "PLA");
        window.choose("saved settings", "Defaults");
        window.choose("saved settings", "tough");
        assertEquals(Map.of("material", "pla", "walls", "6"), job().settings().values());

        open(square());
        window.enter("temperature.nozzle", "250");
        window.showTab("Problems");
        window.awaitText("far too hot for PLA");
    }

    @Test
    void materialWithNoLatinLetterIsListedByItsName() throws Exception {
        window.follow("Save material");
        window.type("name", "Шёлк");
        window.answer("Save");
        window.awaitChoice("material", "Шёлк");
        assertEquals(Map.of("material", "shyolk"), job().settings().values());
    }

    @Test
    void materialIsSavedAndPickedByName() throws Exception {
        window.enter("temperature.nozzle", "222");
        window.follow("Save material");
        window.type("name", "Blue silk");
        window.answer("Save");
        window.awaitChoice("material", "Blue silk");
        assertEquals(Map.of("material", "blue-silk"), job().settings().values());
        open(square());
        assertTrue(export().contains("M109 S222"));
    }

    @Test
    void profileIsEditedWithItsScripts() throws Exception {
        window.follow("Edit printer");
        window.type("name", "Bench 2");
        String start = window.value(ScriptKind.START.key());
        window.type(ScriptKind.START.key(), start + "M117 {no.such.key}\n");
        window.press("Save");
        window.awaitText("no.such.key");
        window.type(ScriptKind.START.key(), start + "M117 at {temperature.bed}\n");
        window.answer("Save");
        window.awaitChoice("printer", "Bench 2");
        open(square());
        assertTrue(export().contains("M117 at 60"));
    }

    @Test
    void importedPrinterCanBeChosen() throws Exception {
        Path preset = Files.writeString(
                folder.resolve("Round One.ini"), "bed_shape = 0x-99,99x0,0x99,-99x0\nstart_gcode = G28\n");
        window.menu("Printer", "Choose");
        window.run(() -> window.printers.importPrinters(List.of(preset)));
        window.answer("Close");
        window.answer("Use This Printer");
        open(square());
        assertEquals(0, part().stack().bounds().centre(0), 1e-6);
    }

    @Test
    void schemeIsPluggedInAndOut() throws Exception {
        window.choose("printer", "Original Prusa MK4");
        open(square());
        Path job = save("job.beadwork");
        execute("cp", "-r", ROOT.resolve("examples/scheme").toString(), folder.toString());
        execute("sh", folder.resolve("scheme/build.sh").toString(), HOME.toString());
        Path jar = Files.copy(
                folder.resolve("scheme/target/pairs.jar"), DataFolder.plugins().resolve("pairs.jar"));
        Path corrupt = Files.writeString(jar.resolveSibling("corrupt.jar"), "no jar");
        window.showTab("Plug-ins");
        window.awaitText("FAILED |  | corrupt.jar");
        window.type("filter", "scheme");
        window.choose("scheme", "Pairs");
        window.set("pairs.stretch", "0.7");
        assertEquals("pairs", part().setup().generator().scheme().id());

        Files.delete(jar);
        Files.delete(corrupt);
        window.showTab("Problems");
        window.awaitText("no scheme 'pairs'");
        window.type("filter", "");
        window.awaitChoice("printer", "Original Prusa MK4");
        window.menu("File", "Save");
        window.await(() -> !session.job().orElseThrow().isDirty());
        assertEquals("0.7", JobFile.load(job).settings().values().get("pairs.stretch"));
        window.type("filter", "scheme");
        window.choose("scheme", "Inward");
        assertEquals("inward", part().setup().generator().scheme().id());
    }
}
