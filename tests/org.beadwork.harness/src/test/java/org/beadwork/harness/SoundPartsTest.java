package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.geometry.Outline;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.part.LayerStack;
import org.beadwork.job.plate.Slicer;
import org.beadwork.job.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** Kinds of ordinary part that slicers print badly, each judged by its G-code. */
class SoundPartsTest extends Slicing {
    private static final ModelFile LETTERS =
            Samples.boxes(0, 0, 0, 30, 18, 4, 4, 4, 4, 1.6, 10, 1, 5.6, 4, 4, 5, 1.6, 1, 15, 4, 4, 6, 10, 2);
    private static final ModelFile POCKET = Samples.boxes(
            0, 0, 0, 30, 30, 4, 0, 0, 4, 30, 9.5, 2, 0, 20.5, 4, 30, 9.5, 2, 0, 9.5, 4, 9.5, 11, 2, 20.5, 9.5, 4, 9.5,
            11, 2);

    private static ModelFile bridge(double pier, double breadth) {
        return Samples.boxes(
                0, 0, 0, pier, breadth, 2, pier + 20, 0, 0, pier, breadth, 2, 0, 0, 2, 20 + 2 * pier, breadth, 1);
    }

    private static List<Gcode.Step> walls(Gcode gcode, int layer) {
        return gcode.laid(layer).stream()
                .filter(step -> step.type().endsWith("erimeter"))
                .toList();
    }

    private static boolean crossesTheMiddle(Gcode.Step step) {
        return (step.from().x - 125) * (step.to().x - 125) < 0;
    }

    /** The length of bead that has no plastic under it and is not on a straight line between two holds. */
    private static double loose(Gcode gcode, int layer) {
        return Gcode.length(gcode.laid(layer).stream()
                .filter(step ->
                        Stream.of(step.from(), step.to()).anyMatch(end -> gcode.distanceToPlastic(layer - 1, end) > 1))
                .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 0})
    void wallsThatBeginOnATopFaceLieOnPlastic(int infill) {
        for (ModelFile part : List.of(LETTERS, POCKET)) {
            Gcode gcode = slice(part, "infill=" + infill);
            assertTrue(gcode.shareOnPlastic(walls(gcode, 20)) > 0.97);
            assertEquals(0, loose(gcode, 16), "and the first skin under them is held");
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.6, 1.5})
    void wallsOnASlopeLieOnPlastic(double step) {
        double inset = 14 * step;
        ModelFile pyramid = new Solids()
                .loft(
                        Samples.rectangle(0, 0, 2 * inset + 8, 2 * inset + 8),
                        0,
                        Samples.rectangle(inset, inset, 8, 8),
                        2.8)
                .part();
        Gcode gcode = slice(pyramid, "bottom-layers=1");
        assertTrue(gcode.shareOnPlastic(walls(gcode, 8)) > 0.95);
    }

    @Test
    void partThatStandsOnAPointIsRefused() {
        ModelFile top = new Solids()
                .loft(Samples.circle(0, 0, 0.01, 20), 0, Samples.circle(0, 0, 0.05, 20), 0.4)
                .loft(Samples.circle(0, 0, 0.05, 20), 0.4, Samples.circle(0, 0, 6, 20), 4)
                .part();
        assertRefused("too thin to print below 0.4 mm; turn it onto a flat face", top, Settings.DEFAULT);
    }

    @Test
    void nothingTravelsUnretractedOverFinishedTopSkin() {
        Gcode gcode = slice(Samples.boxes(0, 0, 0, 30, 18, 4, 4, 4, 4, 9, 9, 2, 17, 4, 4, 9, 9, 2), "");
        List<Gcode.Step> travels = gcode.steps.stream()
                .filter(step -> step.layer() == 19)
                .dropWhile(step -> !step.type().equals("Top solid infill"))
                .filter(step -> step.fed() == 0 && step.length() >= 1)
                .toList();
        assertTrue(!travels.isEmpty() && travels.stream().allMatch(Gcode.Step::retracted), travels::toString);
    }

    @Test
    void firstSkinOverInfillIsABridgeWhoseTurnsAreHeld() {
        for (ModelFile part : List.of(Samples.boxes(0, 0, 0, 15, 15, 4), POCKET)) {
            Gcode gcode = slice(part, "speed.bridge=21");
            List<Gcode.Step> skin = gcode.laid(16, "Bridge infill");
            assertTrue(
                    Gcode.length(skin) > 350 && gcode.laid(16, "Solid infill").isEmpty());
            for (Gcode.Step step : skin) {
                assertEquals(21, step.speed());
                assertTrue(gcode.distanceToPlastic(15, step.to()) < 0.2, step::toString);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.95, 1.1, 1.35, 1.75, 2, 2.2, 2.55, 2.9, 3.25, 10})
    void spanIsCrossedAtBridgeSpeedByEnoughBeadsNoWiderThanTheNozzle(double breadth) {
        List<Gcode.Step> across = slice(bridge(5, breadth), "").laid(10).stream()
                .filter(SoundPartsTest::crossesTheMiddle)
                .toList();
        assertEquals(breadth, across.stream().mapToDouble(Gcode.Step::width).sum(), 0.06);
        for (Gcode.Step step : across) {
            assertTrue(step.width() < 0.4001 && step.speed() == 25, step::toString);
            assertTrue(step.type().equals("Overhang perimeter") || step.type().equals("Bridge infill"), step::toString);
        }
    }

    @Test
    void alignedSeamStaysInLineAndOffTheOverhang() {
        ModelFile wedge = new Solids()
                .loft(Samples.rectangle(0, 0, 10, 10), 0, Samples.rectangle(0, 0, 10, 18), 4)
                .part();
        Gcode gcode = slice(wedge, "");
        Coordinate below = null;
        for (int layer = 0; layer < 20; layer++) {
            Coordinate seam = gcode.laid(layer, "External perimeter").get(0).from();
            assertTrue(below == null || (seam.distance(below) <= 0.5 && gcode.distanceToPlastic(layer - 1, seam) < 0));
            assertEquals(
                    seam,
                    walls(gcode, layer).get(walls(gcode, layer).size() - 1).to());
            assertEquals(new Coordinate(129.8, 116.2), seam, "a corner that never overhangs");
            below = seam;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "rotate-z=23", "walls=all"})
    void eachSpanIsBridgedFromPierToPier(String settings) {
        ModelFile windows = Samples.boxes(
                0, 0, 0, 3, 6, 2, 27, 0, 0, 3, 6, 2, 0, 6, 0, 5, 1, 2, 0, 27, 0, 5, 3, 2, 0, 0, 2, 30, 5, 1, 0, 5, 2, 5,
                25, 1);
        for (ModelFile part : List.of(windows, bridge(0.8, 10))) {
            Gcode gcode = slice(part, settings);
            assertTrue(Gcode.length(gcode.laid(10)) > 500 && loose(gcode, 10) < 0.07 * Gcode.length(gcode.laid(10)));
        }
    }

    /** The anchors reach round the window's corners, and so are broader than the span. */
    @ParameterizedTest
    @ValueSource(doubles = {4, 4.1, 4.2, 4.3})
    void bridgeBesideAWindowHasNoSlot(double breadth) {
        ModelFile frame = Samples.boxes(
                0, 0, 0, 5, 14, 3, 17, 0, 0, 5, 14, 3, 5, 0, 2, 12, breadth, 1, 5, 14 - breadth, 2, 12, breadth, 1);
        double[] lines = slice(frame, "").laid(10).stream()
                .filter(step -> crossesTheMiddle(step) && step.from().y < 125)
                .mapToDouble(step -> step.from().y)
                .sorted()
                .toArray();
        assertEquals(breadth - 0.4, lines[lines.length - 1] - lines[0], 0.02);
        for (int i = 1; i < lines.length; i++) {
            assertTrue(lines[i] - lines[i - 1] < 0.42, Arrays.toString(lines));
        }
    }

    @Test
    void pinInsideARingGetsABrim() {
        Outline ringAndPin = Samples.outline(
                Samples.circle(0, 0, 14, 60), Samples.circle(0, 0, 12, 60), Samples.circle(0, 0, 1.5, 30));
        DoubleSummaryStatistics radii =
                slice(ModelFile.of("pin", ringAndPin, List.of()), "height=1 adhesion=brim")
                        .laid(0, "Skirt/Brim")
                        .stream()
                        .mapToDouble(step -> step.to().distance(new Coordinate(125, 125)))
                        .filter(radius -> radius < 14)
                        .summaryStatistics();
        assertArrayEquals(new double[] {1.7, 5.3}, new double[] {radii.getMin(), radii.getMax()}, 0.03);
    }

    @Test
    void holeOverACounterboreIsBridgedFirstAndStaysOpen() {
        ModelFile part = Solids.revolved(5, 0, 9, 0, 9, 4, 1.7, 4, 1.7, 2, 5, 2);
        assertTrue(loose(slice(part, "bridge-holes=off"), 10) > 30);
        Gcode gcode = slice(part, "");
        for (int layer = 10; layer < 14; layer++) {
            assertEquals(0, loose(gcode, layer), "layer " + layer);
            assertEquals(1.7, gcode.distanceToPlastic(layer, new Coordinate(125, 125)), 0.03);
        }
    }

    @Test
    void crumbThatSoonJoinsThePartIsLeftOutWithoutAWord() {
        Gcode gcode = slice(Samples.boxes(0, 0, 0, 8, 8, 4, 8.5, 3, 2, 1, 1, 0.2, 7.5, 3, 2.2, 2, 1, 1), "");
        assertFalse(warnings.toString().contains("mid-air"));
        assertEquals(
                gcode.laid(9, "External perimeter").size(),
                walls(gcode, 10).stream()
                        .filter(step -> !step.type().equals("Perimeter"))
                        .count());
    }

    @Test
    void pointThatHangsInTheAirIsReportedOnce() {
        slice(
                new Solids()
                        .box(0, 0, 0, 4, 4, 6)
                        .loft(Samples.circle(12, 2, 0.01, 20), 2, Samples.circle(12, 2, 3, 20), 5)
                        .part(),
                "");
        assertEquals(
                1,
                warnings.stream()
                        .filter(warning -> warning.message().contains("mid-air"))
                        .count());
    }

    @Test
    void anyHeapOfBoxesGetsItsVolumeWithAnySettings() {
        Random random = new Random(1);
        for (int trial = 0; trial < 12; trial++) {
            Solids heap = new Solids().box(0, 0, 0, 9, 9, 1);
            for (int box = 0; box < 7; box++) {
                heap.box(
                        random.nextInt(12),
                        random.nextInt(12),
                        0.4 * random.nextInt(6),
                        random.nextDouble(0.5, 12),
                        random.nextDouble(0.5, 12),
                        0.4 * random.nextInt(1, 6));
            }
            String settings = "adhesion=none walls=" + random.nextInt(1, 5) + " rotate-z=" + 17 * random.nextInt(3)
                    + " retraction.wipe=" + random.nextInt(3);
            ModelFile part = heap.part();
            LayerStack stack = Slicer.onBed(Installed.CATALOG, Installed.job(part, Installed.settings(settings)))
                    .parts()
                    .get(0)
                    .stack();
            double area = IntStream.range(0, stack.count())
                    .mapToDouble(layer -> stack.outline(layer).geometry().getArea())
                    .sum();
            Function<String, Double> laid = more -> slice(part, settings + more).steps.stream()
                    .filter(step -> step.fed() > 0)
                    .mapToDouble(step -> step.width() * step.length())
                    .sum();
            assertEquals(1, laid.apply(" infill=100 ") / area, 0.03, settings);
            assertTrue(
                    laid.apply(" infill=" + 10 * random.nextInt(4) + " top-layers=2 bottom-layers=1") < 1.03 * area,
                    settings);
        }
    }
}
