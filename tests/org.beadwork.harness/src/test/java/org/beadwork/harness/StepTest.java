package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Mesh;
import org.beadwork.io.Project;
import org.beadwork.job.model.Contents;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.plate.Printability;
import org.beadwork.job.plate.Slicer;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.store.JobFile;
import org.beadwork.job.store.Projects;
import org.beadwork.step.StepReader;
import org.junit.jupiter.api.Test;

/** Real conversions need Debian's occt-draw, which also makes the files. */
class StepTest extends Reading {
    private static final Path DRAW = Path.of("/usr/bin/occt-draw");

    /** A plate of 10 x 20 x 5 with two pins on it, of radius 4 and 8 tall. */
    private Path assembly(String name) throws IOException, InterruptedException {
        assumeTrue(Files.exists(DRAW), "needs occt-draw");
        Files.writeString(folder.resolve("make.tcl"), """
                pload MODELING OCAF XDE
                box plate 10 20 5
                pcylinder pin 4 8
                copy pin other
                ttranslate pin 5 5 5
                ttranslate other 5 15 5
                compound plate pin other all
                XNewDoc D
                XAddShape D all 1
                SetName D 0:1:1:2 "Base plate"
                WriteStep D made.step
                """);
        new ProcessBuilder(DRAW.toString(), "-b", "-f", "make.tcl")
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        return Files.move(folder.resolve("made.step"), folder.resolve(name));
    }

    private static Catalog with(Map<String, String> environment) {
        List<Catalog.Entry> entries = Installed.CATALOG.entries().stream()
                .map(entry -> entry.service() instanceof StepReader
                        ? new Catalog.Entry(new StepReader(environment), "test")
                        : entry)
                .toList();
        return new Catalog(entries, Installed.CATALOG.printers(), Installed.CATALOG.materials(), List.of());
    }

    @Test
    void assemblyGivesPartsSideBySideWhateverTheFileIsCalled() throws Exception {
        ModelFile file = ModelFile.read(Installed.CATALOG, assembly("a [exit]; $x \"{.STP"), Map.of());
        List<Project.Body> bodies = file.project(Installed.CATALOG).bodies();
        assertEquals("Base plate", bodies.get(0).name());
        assertEquals(
                List.of(1, 2), bodies.stream().map(body -> body.copies().size()).toList());
        assertEquals(128 * Math.PI, ((Mesh) bodies.get(1).model()).volume(), 0.004 * 128 * Math.PI);
        assertEquals(List.of(), file.contents(Installed.CATALOG, Map.of()).warnings());
        Printability.require(
                Slicer.onBed(Installed.CATALOG, Projects.open(file, 0, true, Installed.CATALOG, warning -> {})));
    }

    @Test
    void unitsBecomeMillimetres() throws Exception {
        String metres = Files.readString(assembly("a.step")).replace(".MILLI.", ".CENTI.");
        assertEquals(
                "100 x 200 x 50 mm",
                read("a.step", metres, "")
                        .project()
                        .bodies()
                        .get(0)
                        .model()
                        .bounds()
                        .size());
    }

    @Test
    void jobOpensWhereThereIsNoConverter() throws Exception {
        Path step = assembly("a.step");
        Job job = Projects.open(
                ModelFile.keep(Installed.CATALOG, step, Map.of()), 0, true, Installed.CATALOG, warning -> {});
        JobFile.save(job, folder.resolve("a.beadwork"));
        Catalog bare = with(Map.of());
        assertEquals(
                Slicer.onBed(Installed.CATALOG, job).bounds(),
                Slicer.onBed(bare, JobFile.load(folder.resolve("a.beadwork"))).bounds());
        assertTrue(assertThrows(InputException.class, () -> ModelFile.read(bare, step, Map.of()))
                .getMessage()
                .contains("install occt-draw"));
    }

    @Test
    void brokenFilesAreRefused() throws Exception {
        String text = Files.readString(assembly("a.step"));
        assertRefused("does not start with ISO-10303-21", "a.step", "solid cube");
        assertRefused("cut short or broken", "a.step", text.substring(0, text.length() / 2));
        assertSurvivesMutation("a.step", text, "\n", 6);
    }

    private static String tube() {
        assumeTrue(Files.exists(DRAW), "needs occt-draw");
        return Installed.text(FILES.resolve("tapered-bore.step"));
    }

    /** It is a cylinder of radius 8 and height 5, less a cone's frustum with the radii 2 and 3. */
    @Test
    void coneThatIsOnlyMeshedAsASplineKeepsItsBore() throws IOException {
        Contents contents = read("a.step", tube(), "");
        assertEquals(Math.PI * 5 * (64 - 19.0 / 3), ((Mesh) contents.project().merged()).volume(), 1.5);
        assertEquals(List.of(), contents.warnings());
    }

    @Test
    void faceThatIsLostIsNamedAsTheCause() throws IOException {
        String cone = "CONICAL_SURFACE('',#64,2.5,0.197395559849881)";
        assertWarned("it lacks faces", read("a.step", tube().replace(cone, "CONICAL_SURFACE('',#64,-2.5,1.7)"), ""));
        assertWarned(
                "a face that the converter cannot mesh, near (0.0, 0.0, 2.5)",
                read("a.step", tube().replace(cone, "SPHERICAL_SURFACE('',#64,0.)"), ""));
    }

    @Test
    void partThatLacksALargeFaceIsRefused() throws IOException {
        Catalog catalog = withConverter("printf '1 Base\\n1 Hinge\\n' > parts.txt; echo 'face 80.1 1 2 3.04' > 1.gaps");
        String message = assertThrows(
                        InputException.class, () -> ModelFile.read(catalog, folder.resolve("a.step"), Map.of()))
                .getMessage();
        assertTrue(
                message.contains("the part 'Hinge' has a face that the converter cannot mesh, near (1.0, 2.0, 3.0)"),
                message);
    }

    /** A converter that never ends, and notes its process. */
    private Catalog endless() throws IOException {
        return withConverter("echo $$ > \"$0.new\"; mv \"$0.new\" \"$0.pid\"; exec sleep 600");
    }

    /** A converter that is a shell script, with a file a.step for it to read. */
    private Catalog withConverter(String commands) throws IOException {
        assumeTrue(File.separatorChar == '/', "needs a shell");
        Path script = Files.writeString(folder.resolve("converter"), "#!/bin/sh\n" + commands + "\n");
        assertTrue(script.toFile().setExecutable(true));
        Files.writeString(folder.resolve("a.step"), "ISO-10303-21;");
        return with(Map.of("BEADWORK_STEP_CONVERTER", script.toString()));
    }

    private void assertConverterIsGone() throws IOException {
        assertEquals(
                Optional.empty(),
                ProcessHandle.of(Long.parseLong(
                        Files.readString(folder.resolve("converter.pid")).strip())));
    }

    @Test
    void converterIsStoppedAtTheTimeLimit() throws IOException {
        Catalog catalog = endless();
        assertTrue(assertThrows(
                        InputException.class,
                        () -> ModelFile.read(catalog, folder.resolve("a.step"), Map.of("step.time-limit", "1")))
                .getMessage()
                .contains("stopped after 1 s"));
        assertConverterIsGone();
    }

    @Test
    void converterIsStoppedOnCancel() throws Exception {
        Catalog catalog = endless();
        List<Exception> thrown = new CopyOnWriteArrayList<>();
        Thread reading = new Thread(() -> thrown.add(assertThrows(
                CancellationException.class, () -> ModelFile.read(catalog, folder.resolve("a.step"), Map.of()))));
        reading.start();
        while (reading.isAlive() && !Files.exists(folder.resolve("converter.pid"))) {
            Thread.sleep(10);
        }
        reading.interrupt();
        reading.join();
        assertEquals(1, thrown.size());
        assertConverterIsGone();
    }
}
