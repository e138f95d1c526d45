package org.beadwork.moves;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.beadwork.fabrication.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintTimeTest {
    private static final Move START = to(0, 0, 0, null);

    private static Move to(double x, double y, double length, Arc arc) {
        return new Move(Move.Action.EXTRUDE, x, y, 1, length, arc, new Move.Bead(Kind.SOLID, 0.4, 0), 0);
    }

    private static double seconds(Rig rig, Move... moves) {
        return new PrintTime(rig.printer).seconds(List.of(moves), new double[] {40, 40, 40, 40}, 0.2);
    }

    /** What speeding up from the given speed to 40 mm/s loses, at 1000 mm/s². */
    private static double lost(double from) {
        return (40 - from) * (40 - from) / (2 * 1000 * 40);
    }

    /** Two sides of 50 mm, with a jerk or a corner speed of 8 mm/s. */
    @ParameterizedTest
    @CsvSource({"jerk, 8", "corner-speed, 0"})
    void printTimeFollowsTheFormula(String rule, double atRest) {
        Rig rig = new Rig(rule, "on");
        Move east = to(50, 0, 50, null);
        assertEquals(2.5 + 2 * lost(atRest), seconds(rig, START, east, to(100, 0, 50, null)), 1e-9);
        assertEquals(2.5 + 2 * lost(atRest) + 2 * lost(8), seconds(rig, START, east, to(50, 50, 50, null)), 1e-9);
        assertEquals(
                2 * (Math.sqrt(atRest * atRest + 400) - atRest) / 1000,
                seconds(rig, START, to(0.4, 0, 0.4, null)),
                1e-9);
    }

    @Test
    void arcIsTimedByItsLengthAndMetAlongItsTangents() {
        Move bend = to(50, 20, 10 * Math.PI, new Arc(50, 10, Math.PI));
        assertEquals(
                (100 + 10 * Math.PI) / 40 + 2 * lost(8),
                seconds(new Rig(), START, to(50, 0, 50, null), bend, to(0, 20, 50, null)),
                1e-9);
    }

    @Test
    void tightArcIsNoFasterThanAccelerationAllows() {
        Move bend = to(50, 0.8, 0.4 * Math.PI, new Arc(50, 0.4, Math.PI));
        assertEquals(
                100.0 / 40 + 0.4 * Math.PI / 20 + 2 * lost(8) + 2 * lost(20),
                seconds(new Rig(), START, to(50, 0, 50, null), bend, to(0, 0.8, 50, null)),
                1e-9);
    }
}
