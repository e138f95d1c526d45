package org.beadwork.moves;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.fabrication.Kind;
import org.beadwork.toolpath.Toolpath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoveBuilderTest {
    private static String actions(List<Move> moves) {
        return moves.stream()
                .dropWhile(move -> !move.extrudes())
                .skip(1)
                .map(move -> move.action().name())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "SOLID, 3, TRAVEL EXTRUDE",
        "SOLID, 5, RETRACT TRAVEL PRIME EXTRUDE",
        "TOP, 0.8, TRAVEL EXTRUDE",
        "TOP, 1.2, RETRACT TRAVEL PRIME EXTRUDE"
    })
    void longTravelAndTravelOverTopSkinRetract(Kind kind, double gap, String expected) {
        assertEquals(
                expected,
                actions(new Rig()
                        .moves(
                                Footing.BED,
                                Rig.line(kind, 10, 10, 20, 10),
                                Rig.line(kind, 20, 10 + gap, 10, 10 + gap))));
    }

    @Test
    void wipeRunsBackOverTheBeadAndTheHopStaysUnderTheCeiling() {
        List<Move> moves = new Rig("retraction.wipe", "2", "retraction.z-hop", "0.4", "bed.z", "1.5")
                .moves(Footing.BED, Rig.line(Kind.SOLID, 10, 10, 20, 10), Rig.line(Kind.SOLID, 50, 50, 60, 50));
        assertEquals("RETRACT WIPE WIPE CHANGE_HEIGHT TRAVEL CHANGE_HEIGHT PRIME EXTRUDE", actions(moves));
        assertEquals(0, moves.stream().mapToDouble(Move::filamentMm).sum(), 1e-12);
        Move lift = moves.get(moves.size() - 5);
        assertEquals(List.of(18.0, 10.0, 1.5), List.of(lift.x(), lift.y(), lift.z()));
        assertEquals(1.2, moves.get(moves.size() - 1).z());
    }

    @Test
    void wideWallIsNarrowedToTheNozzleOnlyWhereItIsInTheAir() {
        Toolpath wall =
                new Toolpath.Builder().add(90, 50, 0.55).add(110, 50, 0.55).build(false, 0);
        List<Move> beads = new Rig()
                .moves(Footing.of(Rig.PLATE, 0.4), Extrusion.wall(wall)).stream()
                        .filter(Move::extrudes)
                        .toList();
        assertArrayEquals(
                new double[] {0.55, 0.4},
                beads.stream().mapToDouble(Move::width).toArray(),
                1e-3);
        assertEquals(99.6, beads.get(0).x(), 0.5);
    }
}
