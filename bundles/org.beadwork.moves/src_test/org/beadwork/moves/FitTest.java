package org.beadwork.moves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.beadwork.geometry.Heading;
import org.beadwork.toolpath.Toolpath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

class FitTest {
    /** A path that wanders and swells, in steps as short as the kernel's. */
    static Toolpath wandering(Random random) {
        Toolpath.Builder path = new Toolpath.Builder();
        Coordinate at = new Coordinate(50, 50);
        double degrees = 0;
        double bend = 0;
        double width = 0.4;
        for (int i = 0; i < 200; i++) {
            path.add(at.x, at.y, width);
            bend = random.nextInt(10) == 0 ? random.nextDouble(-12, 12) : bend;
            degrees += bend + (random.nextInt(30) == 0 ? random.nextDouble(-170, 170) : 0);
            width = Math.max(0.32, Math.min(0.55, width + random.nextDouble(-0.015, 0.015)));
            at = Heading.ofDegrees(degrees).ahead(at, random.nextDouble(0.02, 0.3));
        }
        return path.build(false, 0);
    }

    private static double area(List<Move> moves) {
        return moves.stream().mapToDouble(move -> move.length() * move.width()).sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"off", "on"})
    void fewerMovesKeepTheVolumeAndStayWithinTheTolerance(String arcs) {
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            Toolpath path = wandering(random);
            List<Move> moves = new Rig("arcs", arcs).beads(path);
            List<Coordinate> way = new ArrayList<>(List.of(path.position(0)));
            moves.forEach(move -> way.addAll(move.trace(way.get(way.size() - 1), 0.0005)));
            for (int site = 0; site < path.size(); site++) {
                assertEquals(
                        0,
                        Distance.pointToSegmentString(path.position(site), way.toArray(Coordinate[]::new)),
                        0.025 * Math.sqrt(2));
            }
            assertEquals(path.area(), area(moves), 0.001 * path.area());
            assertTrue(moves.size() < path.size() / 2);
            assertTrue(moves.stream().filter(move -> move.length() < 0.1).count() < 4);
        }
    }

    @Test
    void taperGetsAFewStepsOrThePapersPieces() {
        Toolpath taper =
                new Toolpath.Builder().add(10, 10, 0.3).add(30, 10, 0.5).build(false, 0);
        List<Move> fitted = new Rig().beads(taper);
        assertTrue(fitted.size() >= 5 && fitted.size() <= 15, () -> fitted.size() + " moves");
        fitted.forEach(move -> assertEquals(0.3 + (move.x() - move.length() / 2 - 10) / 100, move.width(), 0.001));
        assertEquals(100, new Rig("fit-moves", "off").beads(taper).size());
    }

    @Test
    void circleBecomesTwoArcsAndAHexagonStaysFlat() {
        List<Move> circle = new Rig("arcs", "on").beads(Rig.polygon(3, 120));
        assertEquals(2, circle.size());
        assertEquals(
                2 * Math.PI,
                circle.stream().mapToDouble(move -> move.arc().sweep()).sum(),
                0.01);
        assertTrue(new Rig("arcs", "on")
                        .beads(Rig.polygon(3, 120).reversed())
                        .get(0)
                        .arc()
                        .sweep()
                < 0);
        List<Move> hexagon = new Rig("arcs", "on").beads(Rig.polygon(3, 6).subdivided(0.3));
        assertTrue(hexagon.size() == 6 && hexagon.stream().allMatch(move -> move.arc() == null));
    }
}
