package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.beadwork.gcode.Totals;
import org.beadwork.geometry.Warning;
import org.beadwork.io.VolumeRole;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.model.Part;
import org.beadwork.job.model.Place;
import org.beadwork.job.model.Volume;
import org.beadwork.job.plate.Export;
import org.beadwork.job.plate.Orienting;
import org.beadwork.job.plate.Slicer;
import org.beadwork.job.store.JobFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** Supports, rafts, orientation and the check that a part will print, each judged by its G-code. */
class SupportTest extends Slicing {
    /** A post with an arm 12 mm long, whose underside is 6 mm up. It stands from x = 117 to 133. */
    private static final ModelFile GALLOWS = Samples.boxes(0, 0, 0, 4, 8, 6, 0, 0, 6, 16, 8, 1);

    /** The same over a floor, 2 mm thick. */
    private static final ModelFile CLAMP = Samples.boxes(0, 0, 0, 16, 30, 2, 0, 0, 2, 4, 30, 2, 0, 0, 4, 16, 30, 1);

    private static List<Gcode.Step> support(Gcode gcode) {
        return gcode.steps.stream()
                .filter(step -> step.fed() > 0 && Deposit.isSupport(step))
                .toList();
    }

    private static DoubleSummaryStatistics heights(List<Gcode.Step> steps) {
        return steps.stream().mapToDouble(Gcode.Step::z).summaryStatistics();
    }

    private Gcode slice(Job job) {
        return new Gcode(text(job, 2));
    }

    private List<String> messages() {
        return warnings.stream().map(Warning::message).toList();
    }

    private static void assertSound(Gcode gcode, String what) {
        Deposit deposit = new Deposit(gcode);
        assertEquals(0, deposit.fusedMm, what);
        assertEquals(0, deposit.onShimsMm, 5, what);
        assertEquals(0, deposit.looseMm, 5, what);
        assertEquals(0, deposit.looseSupportMm, 5 + 0.002 * deposit.supportMm, what);
    }

    @ParameterizedTest
    @CsvSource({"lines, off", "tree, off", "lines, on", "tree, on"})
    void armLiesOnAnInterfaceWithTheGapBetween(String style, String adaptive) {
        Job job = Installed.job(GALLOWS, "support=" + style + " adaptive-layers=" + adaptive);
        Gcode gcode = slice(job);
        assertEquals(List.of(), messages());
        assertEquals(5.8, heights(support(gcode)).getMax(), 0.005);
        List<Gcode.Step> top =
                support(gcode).stream().filter(step -> step.z() > 5.79).toList();
        assertTrue(Gcode.length(top) * 0.4 > 0.6 * 11.5 * 8);
        assertTrue(top.stream().anyMatch(step -> step.type().equals("Support material interface")));
        assertTrue(
                support(gcode).stream().allMatch(step -> Math.abs(step.to().y - 125) > 4.5 || step.to().x > 121.6),
                "the clearance");
        assertSound(gcode, style);
        assertEquals(text(job, 1), text(job, 5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lines", "tree"})
    void partsTurnedAtRandomAreHeldAndComeOff(String style) {
        Random random = new Random(15);
        List<ModelFile> parts = List.of(
                GALLOWS,
                Solids.revolved(4, 0, 7, 0, 7, 3, 4, 3),
                Samples.boxes(0, 4, 4, 12, 4, 4, 4, 0, 4, 4, 12, 4, 4, 4, 0, 4, 4, 12));
        for (int i = 0; i < 6; i++) {
            String settings = "support=" + style + " sink=0.6 rotate-x=" + random.nextInt(360) + " rotate-y="
                    + random.nextInt(360);
            assertSound(slice(parts.get(i % parts.size()), settings), settings);
        }
    }

    @Test
    void shortBridgesSmallHolesChamfersAndLedgesNeedNone() {
        ModelFile bridge = Samples.boxes(0, 0, 0, 3, 6, 3, 15, 0, 0, 3, 6, 3, 0, 0, 3, 18, 6, 1);
        ModelFile chamfer = new Solids()
                .loft(Samples.rectangle(3, 3, 6, 6), 0, Samples.rectangle(0, 0, 12, 12), 3)
                .part();
        ModelFile ledge = Samples.boxes(0, 0, 0, 8, 8, 2, -0.3, 0, 2, 8.3, 8, 2);
        for (ModelFile part : List.of(bridge, chamfer, ledge)) {
            assertEquals(List.of(), support(slice(part, "support=lines")));
        }
        assertEquals(
                List.of(), support(slice(Solids.revolved(3, 0, 8, 0, 8, 8, 3, 8), "support=lines rotate-x=90 sink=3")));
        assertTrue(Gcode.length(support(slice(bridge, "support=lines support.max-bridge=10"))) > 100);
        assertTrue(Gcode.length(support(slice(chamfer, "support=lines support.angle=30 support.clearance=0.2"))) > 100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lines", "tree"})
    void supportStandsOnThePartUnlessItIsKeptToTheBed(String style) {
        Gcode everywhere = slice(CLAMP, "support=" + style);
        assertSound(everywhere, style);
        Predicate<Gcode.Step> inside = step -> Math.abs(step.to().y - 125) < 10 && step.to().x < 129;
        assertEquals(
                2.4,
                heights(support(everywhere).stream().filter(inside).toList()).getMin());
        assertEquals(List.of(), messages());
        assertEquals(
                List.of(),
                support(slice(CLAMP, "support.from=bed support=" + style)).stream()
                        .filter(inside)
                        .toList());
        assertTrue(messages().get(0).endsWith("set support.from=everywhere, or turn the part"), messages()::toString);
    }

    @Test
    void volumesBlockAndEnforceSupportAndAreSaved() {
        Job blocked = Installed.job(GALLOWS, "support=lines");
        blocked = blocked.withPart(
                0,
                blocked.parts()
                        .get(0)
                        .withVolumes(List.of(Volume.of(Samples.boxes(10, -1, 5, 9, 10, 3), VolumeRole.BLOCKER))));
        assertEquals(
                127,
                support(slice(blocked)).stream()
                        .filter(step -> step.z() > 1)
                        .mapToDouble(step -> step.to().x)
                        .max()
                        .orElseThrow(),
                0.5);
        Path knob = Installed.ROOT.resolve("examples/knob.stl");
        ModelFile kept = ModelFile.keep(Installed.CATALOG, knob, Map.of());
        JobFile.save(
                Installed.job(kept, "")
                        .withPart(0, Part.of(kept).withVolumes(List.of(Volume.of(kept, VolumeRole.ENFORCER)))),
                folder.resolve("a.beadwork"));
        assertEquals(
                VolumeRole.ENFORCER,
                JobFile.load(folder.resolve("a.beadwork"))
                        .parts()
                        .get(0)
                        .volumes()
                        .get(0)
                        .role());
        Job enforced =
                Installed.job(Samples.boxes(0, 0, 0, 3, 6, 3, 15, 0, 0, 3, 6, 3, 0, 0, 3, 18, 6, 1), "support=tree");
        enforced = enforced.withPart(
                0,
                enforced.parts()
                        .get(0)
                        .withVolumes(List.of(Volume.of(Samples.boxes(0, 0, 0, 18, 6, 4), VolumeRole.ENFORCER))));
        assertEquals(2.8, heights(support(slice(enforced))).getMax());
    }

    @ParameterizedTest
    @ValueSource(strings = {"lines", "tree"})
    void supportKeepsOnTheBedAndClearOfOtherObjects(String style) {
        Part gallows = Part.of(GALLOWS).withPlaces(List.of(new Place(116.5, 0), new Place(116.5, 9)));
        Part under = Part.of(Samples.boxes(0, 0, 0, 3, 3, 3)).withPlaces(List.of(new Place(119, 0)));
        Gcode gcode = slice(new Job(Installed.settings("adhesion=none support=" + style), List.of(gallows, under)));
        assertEquals(0, new Deposit(gcode).fusedMm);
        assertTrue(support(gcode).stream().allMatch(step -> step.to().x < 249.9));
        assertTrue(
                support(gcode).stream().allMatch(step -> step.object().endsWith("_1") == step.to().y < 129.5),
                "each on its own side");
        assertTrue(support(gcode).stream()
                .noneMatch(step -> step.z() < 3.3 && step.to().distance(new Coordinate(244, 125)) < 2));
        assertEquals(5.8, heights(support(gcode)).getMax());
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "tree"})
    void raftLiftsThePartOverALayerOfAir(String style) {
        Gcode gcode = slice(CUBE, "raft-layers=2 support=" + style);
        assertEquals(List.of(), messages());
        assertEquals(0.4, heights(support(gcode)).getMax());
        DoubleSummaryStatistics part = heights(gcode.steps.stream()
                .filter(step -> step.fed() > 0 && step.type().endsWith("erimeter"))
                .toList());
        assertEquals(List.of(0.8, 4.6), List.of(part.getMin(), part.getMax()));
        assertTrue(Gcode.length(gcode.laid(1)) * 0.4 > 0.6 * 18 * 18);
    }

    @Test
    void summaryCountsSupportOnItsOwn() {
        Totals totals = Export.gcode(
                Slicer.onBed(Installed.CATALOG, Installed.job(GALLOWS, "support=lines")),
                folder.resolve("a.gcode"),
                2,
                this);
        double fed = support(new Gcode(Installed.text(folder.resolve("a.gcode")))).stream()
                .mapToDouble(Gcode.Step::fed)
                .sum();
        assertEquals(fed * 2.4053, totals.supportMm3(), 1);
        assertTrue(totals.supportSeconds() > fed * 2.4053 / (0.08 * 60) && totals.supportSeconds() < totals.seconds());
    }

    @Test
    void orientingLaysAPartOnTheFaceThatNeedsNoSupport() {
        List<String> report = new ArrayList<>();
        Job turned =
                Orienting.orient(Installed.CATALOG, Installed.job(GALLOWS, "support=tree rotate-x=20"), 2, report::add);
        assertEquals(List.of(), support(slice(turned)));
        assertEquals(List.of(), messages());
        assertTrue(report.get(0).contains("it needs 0 mm3 of support in place of"), report::toString);
        assertEquals(turned, Orienting.orient(Installed.CATALOG, turned, 2, report::add));
        assertTrue(report.get(1).contains("lies best as it is"));
    }

    @Test
    void eachPlaceThatWouldFallIsNamedOnceWithItsHeight() {
        slice(Samples.boxes(0, 0, 0, 30, 6, 9, -8, 1, 3, 9, 4, 1, 29, 1, 6, 9, 4, 1), "");
        assertEquals(
                Stream.of("3.2", "6.2")
                        .map(z -> "a wall hangs in the air at a height of " + z
                                + " mm; use --support tree or lines, or --orient auto")
                        .toList(),
                messages().stream()
                        .filter(message -> !message.contains("united"))
                        .toList());
    }

    @Test
    void smallFootholdIsReportedUntilABrimMendsIt() {
        ModelFile pin = Samples.boxes(0, 0, 0, 2, 2, 20);
        slice(pin, "adhesion=brim");
        assertEquals(List.of(), messages());
        slice(pin, "");
        assertTrue(messages().get(0).startsWith("its foothold of 4 mm2"), messages()::toString);
    }

    @Test
    void styleThatIsNotInstalledIsRefused() {
        assertRefused(
                "there is no support style 'tre'; did you mean 'tree'?", GALLOWS, Installed.settings("support=tre"));
    }
}
