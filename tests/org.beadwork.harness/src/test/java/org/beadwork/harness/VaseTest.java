package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class VaseTest extends Slicing {
    private static final String VASE = "vase=on adhesion=none";

    /** All that the head does from the first turn on. */
    private static List<Gcode.Step> spiral(Gcode gcode) {
        return gcode.steps.stream()
                .dropWhile(step -> step.layer() < 4 || step.fed() <= 0)
                .toList();
    }

    private static double radius(Coordinate point) {
        return point.distance(new Coordinate(125, 125));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " arcs=on", " retraction.z-hop=0.4"})
    void solidBecomesOneRisingSpiralOnItsOutside(String more) {
        Gcode gcode = slice(
                new Solids()
                        .loft(Samples.circle(0, 0, 6, 90), 0, Samples.circle(0, 0, 10, 90), 8)
                        .part(),
                VASE + more);
        List<Gcode.Step> spiral = spiral(gcode);
        for (int i = 1; i < spiral.size(); i++) {
            Gcode.Step step = spiral.get(i);
            double rise = step.z() - spiral.get(i - 1).z();
            assertTrue(step.fed() > 0 && rise >= 0 && rise < 0.02, step::toString);
            // A layer is cut at its middle, a tenth of a millimetre under the nozzle.
            assertTrue(
                    step.layer() == 4 || Math.abs(radius(step.to()) + 0.2 - (6 + (step.z() - 0.1) / 2)) < 0.03,
                    step::toString);
        }
        assertEquals(8, spiral.get(spiral.size() - 1).z());
        assertTrue(
                spiral.get(0).width() < 0.1 && spiral.get(spiral.size() - 1).width() < 0.1,
                "the flow fades in and out");
        assertTrue(gcode.lines.stream().noneMatch(line -> line.startsWith("G4 ")), "no turn waits to cool");
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvSource({
        "6.5, ''",
        "4, ''",
        "6.5, retraction.z-hop=0.4",
        "8, nozzle.diameter=0.2 layer-height=0.1",
        "2, nozzle.diameter=0.8"
    })
    void wallThatLeansInIsOneUnbrokenSpiral(double topRadius, String more) {
        Gcode gcode = slice(
                new Solids()
                        .loft(Samples.circle(0, 0, 10, 64), 0, Samples.circle(0, 0, topRadius, 64), 6)
                        .part(),
                VASE + " " + more);
        assertEquals(
                List.of(),
                spiral(gcode).stream().filter(step -> step.fed() <= 0).toList());
        List<String> turns = gcode.lines.stream()
                .dropWhile(line -> !line.equals(";Z:1.2"))
                .takeWhile(line -> !line.equals(";TYPE:Custom"))
                .toList();
        assertTrue(turns.size() > 500);
        assertEquals(
                List.of(),
                turns.stream()
                        .filter(line -> line.matches("G1 (E|Z[0-9.]+ ).*"))
                        .toList());
        assertEquals(List.of(), warnings);
    }

    @Test
    void widthFollowsAShellWithinTheLimits() {
        Gcode gcode = slice(Solids.revolved(10, 0, 10, 12, 9.25, 12, 9.85, 0), VASE);
        for (int layer = 6; layer < 59; layer++) {
            double wanted = Math.max(0.3, Math.min(0.6, 0.15 + 0.05 * (0.2 * layer + 0.1)));
            for (Gcode.Step step : gcode.laid(layer)) {
                assertEquals(wanted, step.width(), 0.015);
                assertEquals(10, radius(step.to()) + step.width() / 2, 0.03);
            }
        }
    }

    @Test
    void aPauseResumesWhereTheSpiralStopped() {
        List<Gcode.Step> laid = spiral(slice(CUBE, VASE + " pause-at=2")).stream()
                .filter(step -> step.fed() > 0)
                .toList();
        for (int i = 1; i < laid.size(); i++) {
            assertEquals(laid.get(i - 1).to(), laid.get(i).from());
            assertTrue(laid.get(i).z() >= laid.get(i - 1).z());
        }
    }

    @Test
    void whatCannotBeOneSpiralIsRefusedWithItsHeight() {
        Settings vase = Installed.settings(VASE);
        ModelFile fork = new Solids()
                .box(0, 0, 0, 20, 8, 3)
                .box(0, 0, 3, 6, 8, 2)
                .box(14, 0, 3, 6, 8, 2)
                .part();
        assertRefused("at a height of 3.2 mm, where it has separate islands", fork, vase);
        ModelFile fin =
                new Solids().box(0, 0, 0, 20, 8, 2).box(0, 0, 2, 20, 0.5, 2).part();
        assertRefused("at a height of 2.2 mm, where its thin wall has a gap", fin, vase);
        assertRefused("with no support or raft", CUBE, vase.with("raft-layers", "2"));
    }

    @Test
    void aLedgeOverTheHollowIsWarnedOf() {
        slice(new Solids().box(0, 0, 0, 20, 20, 2).box(5, 5, 2, 10, 10, 2).part(), VASE);
        assertTrue(
                warnings.stream().anyMatch(warning -> warning.message().contains("in the air at a height of 2.2 mm")),
                warnings::toString);
    }
}
