package org.beadwork.e2e;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures that the docs give for the G-code itself, held by the independent judge on real models. */
class PrintFiguresTest extends Product {
    @BeforeEach
    void shared() {
        needsShared();
    }

    private Map<String, Double> judge(String model, String options, String judgeOptions) {
        Path file = SHARED.resolve("models").resolve(model);
        Run slice = beadwork("slice %s -o a.gcode " + options, file).succeeded();
        assertTrue(!model.startsWith("3DBenchy") || slice.err().isEmpty(), slice.err());
        return score("PrintCheck", "a.gcode " + judgeOptions, file);
    }

    /** The peer's counts are PrusaSlicer 2.5.0's, by tools/peer-slice. */
    @ParameterizedTest
    @CsvSource({
        "3DBenchy.3mf, 92028, 3974, 9", "LCD-knob.stl, 30761, 480, 0", "fan-shroud.stl, 33923, 1430, 55",
        "x-carriage.stl, 169384, 4219, 139", "Einsy-base.stl, 208187, 5232, 97", "extruder-body.stl, 178557, 3763, 13"
    })
    void movesAreFewAndSlowEnoughAndTheBeadsAreHeld(String model, int peerMoves, int peerTinyMoves, int mostUnheld) {
        Map<String, Double> score = judge(model, "", "");
        assertWithin(0, 1.25 * peerMoves, score.get("moves"));
        assertWithin(0, peerTinyMoves, score.get("tiny_moves"));
        assertWithin(0, 200, score.get("peak_rate"));
        assertWithin(0, mostUnheld, score.get("unheld_wall") + score.get("unheld_skin"));
    }

    @ParameterizedTest
    @CsvSource({"3DBenchy.3mf, 92028", "LCD-knob.stl, 30761"})
    void arcsSaveMoves(String model, int peerMoves) {
        assertWithin(0, 0.8 * peerMoves, judge(model, "--set arcs=on", "").get("moves"));
    }

    @ParameterizedTest
    @CsvSource({"fan-shroud.stl, 1.5, 1490", "LCD-knob.stl, 1.1, 680"})
    void movesKeepTheWallsFillWithFewStarts(String model, double most, int mostStarts) {
        assertWithin(
                0,
                mostStarts,
                judge(model, "--walls all", "--beads %s 125 125 beads").get("starts"));
        assertWithin(0, most, fillError());
    }

    @ParameterizedTest
    @CsvSource({"fan-shroud.stl, 1.7, 35088", "LCD-knob.stl, 1.25, 30900"})
    void solidLayersFillNearlyAsWellAndAnalyzeAgrees(String model, double most, int peerMoves) {
        assertWithin(
                0,
                1.25 * peerMoves,
                judge(model, "--infill 100", "--beads %s 125 125 beads").get("moves"));
        double error = fillError();
        assertWithin(0, most, error);
        Map<String, Double> own = numbers(
                beadwork(
                                "analyze %s --infill 100 --json",
                                SHARED.resolve("models").resolve(model))
                        .succeeded()
                        .out(),
                "\"(\\w+fill)_percent\":([\\d.]+)");
        // The scorer counts slivers that a scan line meets at a slant, though they are thinner than the paper's filter.
        // They come from the chords of curves, and so add the same amount however well the rest is filled.
        assertWithin(error - 0.2, error, own.get("overfill") + own.get("underfill"));
    }

    private double fillError() {
        Map<String, Double> score = score("FillCheck", "beads beads");
        return score.get("overfill") + score.get("underfill");
    }
}
