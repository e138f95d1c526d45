package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.Warning;
import org.beadwork.io.VolumeRole;
import org.beadwork.job.model.Edits;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.model.Volume;
import org.beadwork.job.plate.Slicer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/** No plastic is laid on nothing: it is held, or the user is warned, or the part is refused. */
class HeldBeadsTest extends Slicing {
    private static final ModelFile BLOCK = Samples.boxes(0, 0, 0, 15, 15, 6);

    /** A post with a roof, from which a spike hangs down to 4 mm above the bed, at (127, 125). */
    private static final ModelFile SPIKE = new Solids()
            .box(0, 0, 0, 3, 8, 9)
            .box(0, 0, 9, 18, 8, 1)
            .loft(Samples.circle(11, 4, 0.01, 4), 4, Samples.circle(11, 4, 1, 4), 9.5)
            .part();

    private List<String> inAir() {
        return warnings.stream()
                .map(Warning::message)
                .filter(message -> message.contains("air") || message.contains("loose"))
                .toList();
    }

    private Gcode assertHeld(Job job, double nozzleMm, double gapMm) {
        String text = text(job, 2);
        BeadIslands islands = new BeadIslands(text, nozzleMm);
        for (int layer = 1; layer < islands.layerCount(); layer++) {
            assertEquals(List.of(), islands.on(layer, gapMm, false));
        }
        assertEquals(List.of(), inAir());
        return new Gcode(text);
    }

    private static Job with(Job job, Volume volume) {
        return job.withPart(0, job.parts().get(0).withVolumes(List.of(volume)));
    }

    @Test
    void everyIslandOfARandomPrintRestsOnSomethingOrIsNamed() {
        PrintSoak soak = new PrintSoak();
        assertEquals(List.of(), soak.run(0, 48));
        assertTrue(soak.outcomes().get("held") > 36, soak.outcomes()::toString);
    }

    /** Seed 293 has a path that is too short for a move. In seed 331, a modifier starts with a speck over a hollow. */
    @ParameterizedTest
    @ValueSource(ints = {293, 331})
    void pastFailuresOfTheSoakAreHeld(int seed) {
        PrintSoak soak = new PrintSoak();
        assertEquals(List.of(), soak.run(seed, 1));
        assertEquals(Map.of("held", 1), soak.outcomes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"nozzle.diameter=0.2", "width=0.22", "nozzle.diameter=0.4", "nozzle.diameter=0.8"})
    void floatingBlockIsNamedWithAnyNozzleAndTheSoakSeesItToo(String nozzle) {
        String text = text(
                Samples.boxes(0, 0, 0, 5, 5, 3, 10, 0, 2, 5, 5, 1),
                Installed.settings(nozzle + " layer-height=0.1"),
                2);
        assertEquals(
                List.of(
                        "an island starts in mid-air at a height of 2.1 mm; use --support tree or lines, or --orient auto"),
                inAir());
        assertEquals(1, new BeadIslands(text, 0.4).on(20, 0, false).size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"support=lines", "support=tree", "support=lines compensation.outer=-0.1", "support=none"})
    void cubeThatWouldBalanceAboveTheBedIsRefused(String settings) {
        assertRefused(
                "nothing of it lies on the bed",
                BLOCK,
                Installed.settings(settings + " rotate-y=45 layer-height=0.1 adhesion=brim"));
    }

    @Test
    void cubeOnItsCornerIsCradledUnlessItsSupportIsBlocked() {
        Job job = Installed.job(
                Samples.boxes(0, 0, 0, 5, 5, 5),
                "support=lines support.angle=20 rotate-x=45 rotate-y=35 compensation.outer=-0.3");
        assertRefused(
                "support cannot hold it", with(job, Volume.of(Samples.boxes(-1, -1, -1, 7, 7, 7), VolumeRole.BLOCKER)));
        assertHeld(job, 0.4, 0.2);
    }

    @Test
    void partThatCannotBePrintedCanStillBeAnalysed() {
        Slicer slicer = Slicer.onBed(Installed.CATALOG, Installed.job(BLOCK, "rotate-y=45 layer-height=0.1"));
        List<Boolean> lacking = new ArrayList<>();
        slicer.plan(2, layer -> layer.parts().get(0).lacksFoothold(), lacking::add);
        assertEquals(slicer.layerCount(), lacking.size());
        assertEquals(1, lacking.lastIndexOf(true));
    }

    @Test
    void adviceToSinkCountsWhatIsSunkAlready() {
        ModelFile point = new Solids()
                .loft(Samples.circle(0, 0, 0.001, 12), 0, Samples.circle(0, 0, 0.5, 12), 10)
                .part();
        assertRefused("sink=1", point, Installed.settings("sink=0.2"));
        assertTrue(Gcode.length(slice(point, "sink=1").laid(0, "External perimeter")) > 0);
    }

    @ParameterizedTest
    @CsvSource({"0.6, 0.1", "0.8, 0.1", "0.8, 0.2"})
    void raftEndsOneLayerUnderTheFirstBeadsOfAThinEdge(double nozzle, double height) {
        Job job = Installed.job(
                BLOCK,
                "support=lines rotate-x=45 raft-layers=2 compensation.outer=-0.1 nozzle.diameter=" + nozzle
                        + " layer-height=" + height);
        List<Gcode.Step> laid = assertHeld(job, nozzle, 0.2).steps.stream()
                .filter(step -> step.fed() > 0)
                .toList();
        int first = laid.stream()
                .filter(step -> step.type().endsWith("erimeter"))
                .findFirst()
                .orElseThrow()
                .layer();
        assertTrue(first > 3);
        assertEquals(
                first - 2,
                laid.stream()
                        .filter(Deposit::isSupport)
                        .mapToInt(Gcode.Step::layer)
                        .max()
                        .orElseThrow());
        assertTrue(warnings.toString().contains("its foothold of"), "it only balances on its raft");
    }

    @ParameterizedTest
    @CsvSource({"lines, 0.4, 0.2", "tree, 0.4, 0.2", "tree, 0.2, 0.1", "lines, 0.8, 0.3"})
    void roundFootIsHeldFromItsSecondLayerOn(String style, double nozzle, double height) {
        ModelFile foot = new Solids()
                .loft(Samples.circle(0, 0, 2, 40), 0, Samples.circle(0, 0, 8, 40), 4 * height)
                .loft(Samples.circle(0, 0, 8, 40), 4 * height, Samples.circle(0, 0, 8, 40), 2)
                .part();
        Gcode gcode = assertHeld(
                Installed.job(foot, "support=" + style + " nozzle.diameter=" + nozzle + " layer-height=" + height),
                nozzle,
                0.3);
        List<Gcode.Step> walls = gcode.laid(1, "Overhang perimeter");
        List<Gcode.Step> shims = gcode.laid(0, "Support material interface");
        double onShimsMm = 0;
        for (Gcode.Step wall : walls) {
            double apartMm = shims.stream()
                    .mapToDouble(shim -> Distance.pointToSegment(wall.middle(), shim.from(), shim.to()))
                    .min()
                    .orElseThrow();
            assertTrue(apartMm < 3.5 * nozzle, wall::toString);
            onShimsMm += apartMm < nozzle / 2 ? wall.length() : 0;
        }
        assertTrue(onShimsMm > 0 && onShimsMm < Gcode.length(walls) / 2, onShimsMm + " mm");
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.1", "0.4, 0.2", "0.8, 0.2"})
    void spikeThatHangsIntoAColumnHasSupportUnderItAllTheWayDown(double nozzle, double height) {
        Gcode gcode = assertHeld(
                Installed.job(SPIKE, "support=lines nozzle.diameter=" + nozzle + " layer-height=" + height),
                nozzle,
                0.2);
        Coordinate tip = new Coordinate(127, 125);
        for (int layer = 1; layer * height < 3.7; layer++) {
            assertTrue(
                    gcode.laid(layer).stream()
                            .anyMatch(step -> Distance.pointToSegment(tip, step.from(), step.to()) < 0.8 * nozzle),
                    "layer " + layer);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lines", "tree"})
    void supportReachesTheFirstBeadOfAKnifeEdge(String style) {
        ModelFile blade = new Solids()
                .box(0, 0, 0, 4, 8, 6)
                .loft(Samples.rectangle(3, 4, 9, 0.01), 2, Samples.rectangle(3, 3.7, 9, 0.6), 6)
                .part();
        Gcode gcode = assertHeld(Installed.job(blade, "layer-height=0.1 support=" + style), 0.4, 0.2);
        assertTrue(gcode.steps.stream().anyMatch(step -> Deposit.isSupport(step) && step.z() > 2.3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lines", "tree"})
    void supportThatComesDownOnASteepSlopeLandsOnIt(String style) {
        ModelFile roofed = new Solids()
                .loft(Samples.rectangle(0, 0, 16, 16), 0, Samples.rectangle(6, 6, 4, 4), 8)
                .box(3, 3, 8, 10, 10, 1)
                .part();
        Gcode gcode = assertHeld(Installed.job(roofed, "support=" + style), 0.4, 0.2);
        assertEquals(0, new Deposit(gcode).fusedMm);
    }

    @Test
    void skinThatSpansAWideHollowIsNamedWithItsOwnRemedy() {
        slice(Samples.boxes(0, 0, 0, 70, 70, 3), "infill=0");
        assertEquals(
                List.of(
                        "a bridge is loose or too long at a height of 2.4 mm; the inside of the part is too empty there, so raise --infill or top-layers"),
                inAir());
    }

    @Test
    void editedBeadInTheAirIsNamedAndKept() {
        Extrusion stray =
                Extrusion.along(Kind.SUPPORT, List.of(new Coordinate(140, 125), new Coordinate(142, 125)), 0.4, false);
        Job job = edited(Installed.job(CUBE, ""), frame -> frame.withPaths(Edits.NONE, 19, List.of(stray)));
        assertEquals(2, Gcode.length(new Gcode(text(job, 2)).laid(19)), 0.01);
        assertEquals(
                List.of(
                        "support starts in mid-air at a height of 4 mm; check the edited paths of this layer and the one below, or revert the edit"),
                inAir());
    }

    @Test
    void eachOfManyIslandsIsNamed() {
        Solids row = new Solids().box(0, 0, 0, 40, 2, 3);
        IntStream.range(0, 4).forEach(i -> row.box(10 * i, 5, 2, 3, 3, 1));
        slice(row.part(), "");
        assertEquals(4, inAir().size());
    }
}
