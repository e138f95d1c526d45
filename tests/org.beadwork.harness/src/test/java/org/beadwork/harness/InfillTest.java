package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beadwork.analysis.Sample;
import org.beadwork.analysis.Tally;
import org.beadwork.geometry.Outline;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.plate.Comparison;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.Toolpath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The patterns, the skins and the steps between walls, judged by the G-code. */
class InfillTest extends Slicing {
    private static final String SPARSE = "Internal infill";
    private static final String OPEN_BLOCK = " top-layers=0 bottom-layers=0 adhesion=none";

    private static long starts(List<Gcode.Step> laid) {
        return IntStream.range(0, laid.size())
                .filter(i ->
                        i == 0 || !laid.get(i).from().equals2D(laid.get(i - 1).to()))
                .count();
    }

    @ParameterizedTest
    @CsvSource({
        "rectilinear, 5",
        "rectilinear, 20",
        "gyroid, 10",
        "grid, 10",
        "grid, 45",
        "cubic, 20",
        "gyroid, 15",
        "gyroid, 45",
        "concentric, 10",
        "concentric, 45"
    })
    void patternFeedsItsDensityInFewPathsAndKeepsInside(String pattern, int percent) {
        Gcode gcode = slice(
                Samples.boxes(0, 0, 0, 70, 70, 3.2), "infill-pattern=" + pattern + " infill=" + percent + OPEN_BLOCK);
        double area = 0;
        for (int layer = 1; layer < 16; layer++) {
            List<Gcode.Step> laid = gcode.laid(layer, SPARSE);
            area += laid.stream()
                    .mapToDouble(step -> step.length() * step.width())
                    .sum();
            assertTrue(laid.stream()
                    .allMatch(step -> Math.max(Math.abs(step.to().x - 125), Math.abs(step.to().y - 125)) < 33.7));
            assertTrue(
                    pattern.equals("concentric") || starts(laid) <= Gcode.length(laid) / 400,
                    () -> starts(laid) + " starts");
        }
        assertEquals(percent, 100 * area / 15 / (67.6 * 67.6), percent / 10.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "cubic", "gyroid", "concentric"})
    void linesStandOnThoseBelowAndTheSkinTurnsOnThem(String pattern) {
        ModelFile stepped =
                new Solids().box(0, 0, 0, 24, 24, 3).box(0, 0, 3, 10, 24, 1.6).part();
        Gcode gcode = slice(stepped, "infill-pattern=" + pattern);
        assertTrue(gcode.shareOnPlastic(gcode.laid(8, SPARSE)) > 0.6);
        List<Gcode.Step> skin = gcode.laid(11, "Bridge infill");
        assertTrue(Gcode.length(skin) > 600);
        assertTrue(skin.stream()
                        .filter(step -> gcode.distanceToPlastic(10, step.to()) > 0.4)
                        .count()
                <= skin.size() / 25);
    }

    @Test
    void concentricServesForSolidInfillAndForSkins() {
        ModelFile plate = Samples.boxes(0, 0, 0, 20, 20, 1);
        Predicate<Gcode.Step> slants = step -> step.length() > 2
                && Math.abs(step.to().x - step.from().x) > 1
                && Math.abs(step.to().y - step.from().y) > 1;
        assertTrue(slice(plate, "infill=100").laid(2).stream().anyMatch(slants));
        assertTrue(slice(plate, "infill=100 infill-pattern=concentric").laid(2).stream()
                .noneMatch(slants));
        Gcode skins = slice(plate, "skin-pattern=concentric");
        assertTrue(skins.laid(4).stream().noneMatch(slants));
        assertEquals(17.6 * 17.6 / 0.4, Gcode.length(skins.laid(4, "Top solid infill")), 25);
    }

    @Test
    void aPatternThatIsMissingOrLeavesGapsInASkinIsRefused() {
        assertRefused("there is no infill pattern 'stars'", CUBE, Installed.settings("infill-pattern=stars"));
        assertRefused(
                "cannot be the skin-pattern; use one of concentric, rectilinear",
                CUBE,
                Installed.settings("skin-pattern=gyroid"));
    }

    private Tally measured(ModelFile part, String settings) {
        return new Comparison(Installed.CATALOG, List.of("inward"))
                .measure(Installed.job(part, settings), 2, this)
                .get(0);
    }

    /** Plain zigzags that press a tenth of a width into the walls score from 1.9 to 2.4 here. */
    @ParameterizedTest
    @CsvSource({"0, 0.55", "4, 1.0", "12, 1.4", "25, 1.7", "45, 1.45"})
    void skinMeetsTheWallsAtAnyAngle(int degrees, double most) {
        Tally tally = measured(Samples.boxes(0, 0, 0, 20.1, 17.3, 0.6), "infill-angle=" + degrees);
        assertTrue(
                tally.overfillPercent() + tally.underfillPercent() < most && tally.underfillPercent() < 0.85,
                tally.overfillPercent() + ", " + tally.underfillPercent());
    }

    @Test
    void analysisMeasuresTheBeadsThatTheGcodeLays() {
        Outline ring = Samples.outline(Samples.circle(125, 125, 11, 90), Samples.rectangle(121, 122, 7, 5));
        ModelFile part = ModelFile.of("ring", ring, List.of());
        Gcode gcode = slice(part, "height=0.6");
        double overfill = 0;
        double underfill = 0;
        for (int layer = 0; layer < 3; layer++) {
            Sample sample = Sample.of("", ring, new Fill(beads(gcode.laid(layer)), Outline.EMPTY), 0);
            overfill += sample.overfillPercent() / 3;
            underfill += sample.underfillPercent() / 3;
        }
        Tally tally = measured(part, "height=0.6");
        assertEquals(overfill, tally.overfillPercent(), 0.03 * overfill);
        assertEquals(underfill, tally.underfillPercent(), 0.03 * underfill);
    }

    private static List<Toolpath> beads(List<Gcode.Step> steps) {
        List<Toolpath> beads = new ArrayList<>();
        for (int first = 0, end = 1; end <= steps.size(); end++) {
            if (end == steps.size()
                    || !steps.get(end).from().equals2D(steps.get(end - 1).to())) {
                if (!steps.get(first).type().equals("Skirt/Brim")) {
                    beads.add(bead(steps.subList(first, end)));
                }
                first = end;
            }
        }
        return beads;
    }

    /** The width changes from one move to the next within 0.1 mm on either side. */
    private static Toolpath bead(List<Gcode.Step> run) {
        Gcode.Step last = run.get(run.size() - 1);
        boolean closed = last.to().equals2D(run.get(0).from());
        double before = (closed ? last : run.get(0)).width();
        Toolpath.Builder bead = new Toolpath.Builder();
        for (Gcode.Step step : run) {
            bead.add(step.from().x, step.from().y, (before + step.width()) / 2);
            double share = Math.min(0.499, 0.1 / step.length());
            for (double at : new double[] {share, 1 - share}) {
                Coordinate point = new LineSegment(step.from(), step.to()).pointAlong(at);
                bead.add(point.x, point.y, step.width());
            }
            before = step.width();
        }
        return (closed ? bead : bead.add(last.to().x, last.to().y, last.width())).build(closed, 0);
    }

    /** The pin is between two counts. Inside three walls, the small discs leave a speck of infill, and the large ones a centre for concentric beads. */
    @ParameterizedTest
    @ValueSource(doubles = {1.25, 2.75, 2.85, 2.95, 6.02, 6.06, 6.1, 6.2})
    void solidDiscHasNoHoleAtItsCentre(double diameter) {
        ModelFile disc = ModelFile.of("disc", Samples.outline(Samples.circle(0, 0, diameter / 2, 90)), List.of());
        Gcode gcode = slice(disc, "height=0.6 skin-pattern=concentric");
        double missMm = gcode.distanceToPlastic(1, new Coordinate(125, 125));
        assertTrue(missMm < 0.08, "" + missMm);
    }

    /** The wall of the step runs along the lines, within the skin's extent, at each distance from the last of them. */
    @Test
    void skinLeavesNoSlotAlongAStep() {
        for (double step = 6; step < 6.4; step += 0.02) {
            Gcode gcode =
                    slice(Samples.boxes(0, 0, 0, 20, step, 0.4, 0, step, 0, 10, 14 - step, 0.4), "infill-angle=0");
            for (double y = step - 1.7; y < step - 1.1; y += 0.02) {
                double missMm = gcode.distanceToPlastic(0, new Coordinate(130, 118 + y));
                assertTrue(missMm < 0.11, step + ": " + missMm);
            }
        }
    }

    @Test
    void skinTouchesMostOfTheWall() {
        Gcode gcode = slice(Samples.boxes(0, 0, 0, 20, 20, 0.6), "");
        List<Gcode.Step> skin = gcode.laid(1, "Solid infill");
        long touching = IntStream.range(0, 160)
                .mapToObj(i -> new Coordinate(117 + 0.1 * i, 116.2))
                .filter(point -> skin.stream()
                        .anyMatch(step ->
                                Distance.pointToSegment(point, step.from(), step.to()) <= step.width() / 2 + 0.002))
                .count();
        assertTrue(touching > 0.75 * 160, touching + " of 160");
    }

    @Test
    void analysisSeesTheSkinsAndLeavesOutTheSparseInfill() {
        double usual = measured(CUBE, "").underfillPercent();
        assertTrue(usual < 0.8, "" + usual);
        assertTrue(measured(CUBE, "infill-overlap=50").overfillPercent()
                > 0.2 + measured(CUBE, "").overfillPercent());
    }

    @ParameterizedTest
    @ValueSource(strings = {"inside-out", "outside-in"})
    void innerLoopsAreOnePathOfTheSameVolumeAndTheOuterWallKeepsItsSeam(String order) {
        Gcode gcode = slice(Samples.boxes(0, 0, 0, 16, 16, 0.6), "walls=6 wall-order=" + order);
        List<Gcode.Step> inner = gcode.laid(1, "Perimeter");
        List<Gcode.Step> outer = gcode.laid(1, "External perimeter");
        assertEquals(1, starts(inner));
        assertEquals(
                15.2 * 15.2 - 11.2 * 11.2,
                inner.stream().mapToDouble(step -> step.length() * step.width()).sum(),
                1);
        assertEquals(outer.get(0).from(), outer.get(outer.size() - 1).to());
        Coordinate middle = new Coordinate(125, 125);
        double outward = inner.get(inner.size() - 1).to().distance(middle)
                - inner.get(0).from().distance(middle);
        assertEquals(order.equals("inside-out"), outward > 0);
    }

    @Test
    void innerCornersArePointedInFittedMovesAndRoundedInThePapersPieces() {
        Coordinate mitre = new Coordinate(125 - 6 + 0.6, 125 - 6 + 0.6);
        ToDoubleFunction<String> missMm = settings -> slice(CUBE, settings).laid(8, "Perimeter").stream()
                .mapToDouble(
                        step -> Math.min(step.to().distance(mitre), step.from().distance(mitre)))
                .min()
                .orElseThrow();
        assertEquals(0, missMm.applyAsDouble("seam=rear"), 0.002);
        // An outer bead of fixed width makes way for no bulge, so the disc behind it touches both of its edges.
        assertEquals(0.4 * (1 - Math.sqrt(0.5)), missMm.applyAsDouble("seam=rear fit-moves=off outer-width=0.4"), 0.01);
    }
}
