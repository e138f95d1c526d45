package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.SchemeProvider;
import org.beadwork.beading.Values;
import org.beadwork.job.SchemeCheck;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.Setup;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.Toolpath;
import org.beadwork.toolpath.ToolpathGenerator;
import org.beadwork.toolpath.scheme.SchemeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The paper's method and schemes, on shapes whose beads can be worked out by hand. */
class MethodTest {
    private static List<Toolpath> fill(String settings, Coordinate[]... rings) {
        return Installed.generator("preset=paper " + settings)
                .fill(Samples.outline(rings))
                .paths();
    }

    /** The widths of the beads that cross the line x = const, from the bottom up. */
    static double[] widthsAt(double x, List<Toolpath> paths) {
        TreeMap<Double, Double> found = new TreeMap<>();
        for (Toolpath path : paths) {
            for (int i = 0; i < path.segmentCount(); i++) {
                int j = path.after(i);
                if ((path.x(i) < x) != (path.x(j) < x)) {
                    double t = (x - path.x(i)) / (path.x(j) - path.x(i));
                    found.put(
                            path.y(i) + t * (path.y(j) - path.y(i)),
                            path.width(i) + t * (path.width(j) - path.width(i)));
                }
            }
        }
        return found.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "scheme=inward, 1.7, 0.56 0.58 0.56",
        "scheme=inward, 3.6, 0.5 0.5 0.53 0.54 0.53 0.5 0.5",
        "scheme=evenly, 1.2, 0.6 0.6",
        "scheme=uniform, 1.4, 0.5 0.5",
        "scheme=outer, 3, 0.5 0.5",
        "scheme=constant, 3, 0.75 0.75 0.75 0.75",
        "scheme=centered, 1.13, 0.5 0.13 0.5",
        "scheme=centered, 1.89, 0.5 0.89 0.5",
        "scheme=centered, 1.91, 0.5 0.5 0.5 0.5",
        "min-feature=0.1, 0.2, 0.3",
        "walls=1, 5, 0.5 0.5",
        "walls=1, 1.2, 0.6 0.6",
        "outer-width=0.4, 1.9, 0.4 0.55 0.55 0.4",
        "outer-width=0.2, 1.6, 0.3 0.5 0.5 0.3",
        "max-width=0.65, 0.7, 0.35 0.35",
        "max-width=0.55 min-width=0.4, 0.7, 0.55"
    })
    void strip(String settings, double thickness, String widths) {
        double[] expected = Arrays.stream(widths.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertArrayEquals(expected, widthsAt(10, fill(settings, Samples.rectangle(0, 0, 20, thickness))), 0.006);
    }

    /** Beads are chained in bands of 32. Round the hole, the inner ones part from the outer ones. */
    @ParameterizedTest
    @ValueSource(ints = {63, 64, 65, 67, 131})
    void everyBeadOfAThickPartIsChainedOnce(int beads) {
        double thickness = 0.5 * beads;
        Coordinate[] shell = Samples.rectangle(0, 0, 400, thickness);
        Coordinate[] hole = Samples.circle(100, thickness / 3, 2, 12);
        List<Toolpath> paths = fill("", shell, hole);
        assertEquals(beads, widthsAt(250, paths).length);
        double laid = paths.stream()
                .flatMapToDouble(path -> IntStream.range(0, path.segmentCount())
                        .mapToDouble(
                                i -> path.distance(i, path.after(i)) * (path.width(i) + path.width(path.after(i))) / 2))
                .sum();
        // The smallest loop, round the hole, is 7 mm².
        assertEquals(400 * thickness - 12, laid, 5);
    }

    @Test
    void featureUnderTheMinimumIsLeftOut() {
        assertEquals(List.of(), fill("", Samples.rectangle(0, 0, 20, 0.29)));
    }

    @Test
    void wedgeChangesCountAtEachHalfWidth() {
        List<Toolpath> paths = fill("", Samples.ring(0, 0, 60, -1.5, 60, 1.5));
        for (int count = 1; count < 6; count++) {
            double anchor = 20 * (count + 0.5) * 0.5;
            assertEquals(count, widthsAt(anchor - 0.4, paths).length);
            assertEquals(count + 1, widthsAt(anchor + 0.6, paths).length);
        }
    }

    @Test
    void shortBulgeIsFilteredAndLongOneIsNot() {
        DoubleFunction<Coordinate[]> bulge =
                half -> Samples.ring(-9, 0, 9, 0, 9, 1.2, half, 1.2, 0, 1.3, -half, 1.2, -9, 1.2);
        assertEquals(2, widthsAt(0.01, fill("", bulge.apply(0.7))).length);
        assertEquals(3, widthsAt(0.01, fill("", bulge.apply(4))).length);
        assertEquals(2, widthsAt(0.01, fill("transition-filter=20 transition-filter-error=25", bulge.apply(4))).length);
        assertEquals(3, widthsAt(0.01, fill("transition-filter=20 transition-filter-error=5", bulge.apply(4))).length);
    }

    @Test
    void thirdPathRetreatsFromAJunction() {
        List<Toolpath> paths =
                fill("", Samples.ring(-5, 0, 5, 0, 5, 0.4, 0.2, 0.4, 0.2, 5, -0.2, 5, -0.2, 0.4, -5, 0.4));
        assertEquals(2, paths.size());
        Toolpath stem =
                paths.stream().min(Comparator.comparingDouble(Toolpath::length)).orElseThrow();
        // The junction's circle has a radius of 0.25 and is centred at y = 0.25.
        assertEquals(0.25 + 0.75 * 0.5, Math.min(stem.y(0), stem.y(stem.size() - 1)), 0.005);
    }

    @Test
    void oddCountAtAPeakIsADot() {
        Toolpath dot = fill("", Samples.rectangle(0, 0, 1.5, 1.5)).stream()
                .filter(p -> p.bead() == 1)
                .findAny()
                .orElseThrow();
        assertArrayEquals(
                new double[] {1, 0.75, 0.75, 0.5}, new double[] {dot.size(), dot.x(0), dot.y(0), dot.width(0)}, 1e-9);
    }

    @Test
    void shellLeavesItsInteriorAndNoNarrowGap() {
        ToolpathGenerator shell = Installed.generator("preset=paper walls=2");
        assertEquals(
                64,
                shell.fill(Samples.outline(Samples.rectangle(0, 0, 10, 10)))
                        .interior()
                        .geometry()
                        .getArea(),
                1e-6);
        Geometry inWedge = shell.fill(Samples.outline(Samples.ring(0, 0, 60, -2.5, 60, 2.5)))
                .interior()
                .geometry();
        double tip = inWedge.getEnvelopeInternal().getMinX();
        // It opens where the narrowest bead fits between the walls.
        assertEquals(2.3 * 12, tip, 0.5);
        assertTrue(inWedge.intersection(Installed.wkt("LINESTRING (" + (tip + 0.01) + " -9, " + (tip + 0.01) + " 9)"))
                        .getLength()
                >= 0.3);
    }

    @Test
    void outerInsetMovesOnlyTheOuterBead() {
        List<Toolpath> paths = fill("outer-inset=0.1", Samples.rectangle(0, 0, 20, 2));
        assertArrayEquals(
                new double[] {0.35, 0.75},
                paths.stream()
                        .mapToDouble(p -> IntStream.range(0, p.size())
                                .mapToDouble(p::y)
                                .min()
                                .orElseThrow())
                        .toArray(),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "throw, width threw",
        "nan, has the width NaN",
        "negative, has the width -1",
        "overlap, overlap",
        "count, asked for -3"
    })
    void faultySchemeFailsWithItsIdAndTheDiameter(String fault, String words) {
        Catalog catalog = Installed.with(new Faulty(fault));
        for (String settings : List.of("scheme=faulty", "scheme=faulty preset=paper")) {
            String message = assertThrows(
                            SchemeException.class,
                            () -> new Setup(catalog, Installed.settings(settings))
                                    .generator()
                                    .fill(Samples.outline(Samples.rectangle(0, 0, 20, 2))))
                    .getMessage();
            assertTrue(
                    message.matches("the scheme 'faulty' failed at a diameter of \\d+\\.\\d+ mm: .*" + words + ".*"),
                    message);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"uniform", "outer", "constant", "centered", "evenly", "inward"})
    void builtInSchemesKeepTheContractAndTakeEveryMetaScheme(String id) {
        assertEquals(
                List.of(),
                SchemeCheck.check(Installed.CATALOG, Installed.settings("preset=paper"), id)
                        .notes());
        Fill fill =
                Installed.generator("walls=2 scheme=" + id).fill(Samples.outline(Samples.ring(0, 0, 60, -5, 60, 5)));
        assertTrue(fill.interior().geometry().getArea() > 150);
        assertTrue(fill.paths().stream().allMatch(path -> path.bead() < 2));
    }

    private record Faulty(String fault) implements SchemeProvider, BeadingScheme {
        @Override
        public String id() {
            return "faulty";
        }

        @Override
        public String description() {
            return fault;
        }

        @Override
        public BeadingScheme create(Values values) {
            return this;
        }

        @Override
        public int beadCount(double diameter) {
            return fault.equals("count") ? -3 : (int) (2 * diameter + 0.5);
        }

        @Override
        public double width(int count, double diameter, int index) {
            return switch (count < 3 ? "" : fault) {
                case "throw" -> throw new IllegalStateException("no");
                case "nan" -> Double.NaN;
                case "negative" -> -1;
                case "overlap" -> diameter / 2;
                default -> diameter / count;
            };
        }
    }
}
