package org.beadwork.e2e;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures that the docs give for supports, held by the independent judge on the four parts. */
class SupportFiguresTest extends Product {
    @ParameterizedTest
    @CsvSource({"lines, 17200, 30", "tree, 8000, 30"})
    void fourPartsAreHeldOnLittleMaterial(String style, int mostMm3, int mostUnheldSupportMm) {
        needsShared();
        Map<String, Double> sums = new HashMap<>();
        for (String part : List.of("fan-shroud-upturned", "shelf", "spot", "x-carriage-on-edge")) {
            beadwork("slice %s -o a.gcode --support " + style, SHARED.resolve("overhangs/" + part + ".stl"))
                    .succeeded();
            Map<String, Double> score = score("PrintCheck", "a.gcode");
            assertWithin(0, 25, score.get("longest_span"));
            assertWithin(0, 200, score.get("peak_rate"));
            score.forEach((key, value) -> sums.merge(key, value, Double::sum));
        }
        assertWithin(0, mostMm3, sums.get("support"));
        assertWithin(0, 35, sums.get("unheld_wall") + sums.get("unheld_skin"));
        assertWithin(0, mostUnheldSupportMm, sums.get("unheld_support"));
        assertWithin(0, 30, sums.get("fused"));
    }
}
