package org.beadwork.moves;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.fabrication.Kind;
import org.beadwork.toolpath.Toolpath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpeedPlannerTest {
    @ParameterizedTest
    @CsvSource({"0, 40, 30", "0.1, 40, 30", "0.2, 35, 46.67", "0.3, 30, 63.33", "0.4, 25, 80", "5, 25, 80"})
    void wallSlowsAndGetsMoreFanByHowFarItOverhangs(double overhangMm, double speed, double fan) {
        Rig rig = new Rig("cooling.fan", "30");
        Motion motion = rig.motion(
                Footing.of(Rig.PLATE, 0.4), Rig.line(Kind.OUTER_WALL, 10, 99.8 + overhangMm, 90, 99.8 + overhangMm));
        int last = motion.moves().size() - 1;
        assertEquals(speed, motion.speed(last), 0.01);
        assertEquals(fan, Fan.percent(motion, rig.printer)[last], 0.01);
    }

    @ParameterizedTest
    @CsvSource({"OUTER_WALL, 22", "INNER_WALL, 40", "TOP, 33", "SOLID, 60", "BRIDGE, 25"})
    void eachKindHasItsSpeed(Kind kind, double speed) {
        Motion motion = new Rig("speed.outer-wall", "22", "speed.top-skin", "33")
                .motion(Footing.BED, Rig.line(kind, 10, 10, 90, 10));
        assertEquals(speed, motion.speed(motion.moves().size() - 1), 1e-9);
    }

    @Test
    void speedFollowsTheModelWithFewerChangesThanMoves() {
        Toolpath taper = Rig.polygon(20, 100)
                .withWidths(IntStream.range(0, 100)
                        .mapToDouble(i -> 0.36 + Math.abs(i - 50) / 600.0)
                        .toArray());
        Rig rig = new Rig();
        Motion motion = rig.motion(Footing.BED, Extrusion.wall(taper));
        int[] beads = IntStream.range(0, motion.moves().size())
                .filter(i -> motion.moves().get(i).extrudes())
                .toArray();
        for (int i : beads) {
            assertEquals(1, motion.speed(i) * motion.moves().get(i).width() / (40 * 0.4), 0.04);
        }
        assertTrue(Arrays.stream(beads).mapToDouble(motion::speed).distinct().count() <= beads.length / 5);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 40", "5, 53"})
    void spurtThatTheHeadCannotReachIsLeftOut(double length, double expected) {
        List<Move> moves = DoubleStream.of(5, length, 5)
                .mapToObj(mm ->
                        new Move(Move.Action.EXTRUDE, 0, 0, 0, mm, null, new Move.Bead(Kind.INNER_WALL, 0.4, 0), 0))
                .toList();
        double[] speeds = {40, 53, 40};
        SteadyFeed.apply(moves, speeds, 1000);
        assertArrayEquals(new double[] {40, expected, 40}, speeds);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 60, 200})
    void noQuarterSecondHasMoreMovesThanTheBudget(int rate) {
        Rig rig = new Rig("limit.move-rate", "" + rate, "speed.wall", "120");
        Motion motion = rig.motion(
                Footing.BED, Extrusion.wall(FitTest.wandering(new Random(rate))), Extrusion.wall(Rig.polygon(1, 60)));
        List<Double> clock = new ArrayList<>(List.of(0.0));
        // Twice over, as one layer follows another.
        for (int i = 0; i < 2 * motion.moves().size(); i++) {
            int move = i % motion.moves().size();
            if (motion.moves().get(move).length() > 0) {
                clock.add(clock.get(clock.size() - 1) + motion.moves().get(move).length() / motion.speed(move));
            }
        }
        assertTrue(clock.size() > 2 * rate / 4);
        for (int i = rate / 4 + 1; i < clock.size(); i++) {
            assertTrue(clock.get(i) - clock.get(i - rate / 4 - 1) > 0.25);
        }
    }
}
