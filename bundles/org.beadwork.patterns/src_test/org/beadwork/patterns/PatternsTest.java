package org.beadwork.patterns;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.Bed;
import org.beadwork.fabrication.ChangedValues;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.fabrication.Printer;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Outline;
import org.beadwork.patterns.spi.Canvas;
import org.beadwork.patterns.spi.InfillPattern;
import org.beadwork.regions.Region;
import org.beadwork.regions.Ribs;
import org.beadwork.toolpath.Toolpath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class PatternsTest {
    static final InfillPattern LINES =
            pattern(canvas -> canvas.lines(canvas.angle(), canvas.width() / canvas.density(), 0.3));
    private static final Patterns PATTERNS = new Patterns(Parameter::defaultText, LINES, LINES);

    private static List<Extrusion> fill(Region.Role role, Geometry area, Heading heading, int layer) {
        return PATTERNS.fill(new Region(role, area, heading), new Layer(layer, 0.2 * (layer + 1), 0.2), area);
    }

    static InfillPattern pattern(Consumer<Canvas> drawing) {
        return new InfillPattern() {
            @Override
            public String id() {
                return "trial";
            }

            @Override
            public String description() {
                return "";
            }

            @Override
            public void draw(Canvas canvas, Values values) {
                drawing.accept(canvas);
            }
        };
    }

    static Geometry box(double width, double depth) {
        return Outline.FACTORY.toGeometry(new Envelope(0, width, 0, depth));
    }

    private static double area(List<Extrusion> paths) {
        return paths.stream().mapToDouble(path -> path.path().area()).sum();
    }

    @ParameterizedTest
    @CsvSource({"SPARSE, SPARSE, 0.22", "SOLID, SOLID, 1", "TOP, TOP, 1", "OVER_INFILL, BRIDGE, 1"})
    void eachRoleGetsItsKindAndDensity(Region.Role role, Kind kind, double density) {
        List<Extrusion> paths =
                fill(role, box(40, 40), role == Region.Role.OVER_INFILL ? Heading.ofDegrees(45) : null, 0);
        assertEquals(density, area(paths) / 1600, 0.015);
        assertTrue(paths.size() < 4 && paths.stream().allMatch(path -> path.kind() == kind));
    }

    @Test
    void sparseLinesLieOnTheRibsThatTheRegionsAreTold() {
        Ribs.Parallel ribs = (Ribs.Parallel) PATTERNS.ribs(new Layer(3, 0.8, 0.2), box(40, 40));
        Toolpath path = fill(Region.Role.SPARSE, box(40, 40), null, 3).get(0).path();
        for (int end : new int[] {0, path.size() - 1}) {
            assertEquals(0.3, Math.IEEEremainder(ribs.heading().across(path.position(end)), ribs.spacingMm()), 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 0.95, 1.3, 1.5, 2.1, 7.7})
    void bridgeIsFilledByAWholeNumberOfLinesNoWiderThanTheNozzle(double breadth) {
        List<Extrusion> paths = fill(Region.Role.BRIDGE, box(30, breadth), Heading.ofDegrees(0), 1);
        assertEquals(1, area(paths) / (30 * breadth), 0.03);
        for (Extrusion path : paths) {
            assertEquals(Kind.BRIDGE, path.kind());
            assertTrue(IntStream.range(0, path.path().size())
                    .allMatch(i -> path.path().width(i) <= 0.4 + 1e-9));
        }
    }

    @Test
    void monotonicLaysEachLineOnceAndAfterItsNeighboursOnOneSide() {
        Random random = new Random(7);
        for (int trial = 0; trial < 20; trial++) {
            Geometry region = box(12, 12);
            for (int hole = 0; hole < 5; hole++) {
                Coordinate centre = new Coordinate(random.nextDouble(12), random.nextDouble(12));
                region = region.difference(Outline.FACTORY.createPoint(centre).buffer(random.nextDouble(0.5, 2)));
            }
            Hatch hatch = new Hatch(Outline.polygons(region).get(0), Heading.ofDegrees(0), 0.4, 0.01);
            List<Coordinate> laid = Monotonic.join(hatch).stream()
                    .flatMap(zigzag -> zigzag.points().stream())
                    .toList();
            for (Hatch.Piece piece : hatch.pieces()) {
                assertEquals(1, Collections.frequency(laid, piece.from()));
                for (Hatch.Piece next : hatch.pieces()) {
                    if (next.line() == piece.line() + 1
                            && next.from().x < piece.to().x
                            && piece.from().x < next.to().x) {
                        assertTrue(laid.indexOf(piece.from()) < laid.indexOf(next.from()));
                    }
                }
            }
        }
    }

    @Test
    void bridgeCutsInnerWallsAndSparesTheOuterOne() {
        List<Coordinate> corners = List.of(box(10, 10).getCoordinates()).subList(0, 4);
        Toolpath outer = Extrusion.along(Kind.OUTER_WALL, corners, 0.4, true).path();
        Geometry bridge = Outline.FACTORY.toGeometry(new Envelope(3, 7, -1, 11));
        List<Toolpath> walls = Clipping.wallsBeside(List.of(outer, outer.withBead(1)), bridge, 0.4);
        assertEquals(outer, walls.get(0));
        assertArrayEquals(
                new double[] {40, 15.8, 15.8},
                walls.stream().mapToDouble(Toolpath::length).toArray(),
                0.01);
    }

    @Test
    void brimGoesRoundAnIslandInAHoleAndKeepsClearOfTheRest() throws ParseException {
        Outline first = Outline.of(new WKTReader().read("""
                MULTIPOLYGON (((20 20, 60 20, 60 40, 20 40, 20 20), (22 22, 38 22, 38 38, 22 38, 22 22), (42 22, 58 22, 58 38, 42 38, 42 22)),
                ((24 29, 26 29, 26 31, 24 31, 24 29)))"""));
        Values values = new ChangedValues(Parameter::defaultText, Map.of("adhesion", "brim"));
        List<Coordinate> points =
                Adhesion.around(first, new Printer(null, values, new Bed(values), null, null, null), null).stream()
                        .flatMap(loop -> IntStream.range(0, loop.path().size()).mapToObj(loop.path()::position))
                        .filter(new Envelope(20, 60, 20, 40)::contains)
                        .toList();
        assertEquals(22.6, points.stream().mapToDouble(point -> point.x).min().orElseThrow(), 0.01);
        assertEquals(29.8, points.stream().mapToDouble(point -> point.x).max().orElseThrow(), 0.01);
    }

    @Test
    void aSkinIsTheSameWhetherOrNotItsAreaWasSparseBefore() {
        // The neck under the notch is a sliver, whose bead follows the curved edges of the skeleton.
        Geometry bone = Outline.of(box(20, 9).difference(Outline.FACTORY.createPolygon(new Coordinate[] {
                    new Coordinate(9, 10), new Coordinate(10, 0.8), new Coordinate(11, 10), new Coordinate(9, 10)
                })))
                .geometry();
        Layer layer = new Layer(0, 0.2, 0.2);
        Function<Patterns, List<List<Coordinate>>> skin =
                patterns -> patterns.fill(new Region(Region.Role.TOP, bone, null), layer, bone).stream()
                        .map(path -> path.path().points())
                        .toList();
        Patterns used = new Patterns(Parameter::defaultText, LINES, LINES);
        used.fill(new Region(Region.Role.SPARSE, bone, null), layer, bone);
        assertEquals(skin.apply(new Patterns(Parameter::defaultText, LINES, LINES)), skin.apply(used));
    }

    @Test
    void sparseIslandsGetABeadOnlyInTheirNecks() {
        Geometry plain = box(20, 9);
        Geometry necked = AffineTransformation.translationInstance(30, 0)
                .transform(plain.difference(Outline.FACTORY.toGeometry(new Envelope(7, 13, 0.7, 10))));
        List<Extrusion> paths = fill(Region.Role.SPARSE, Areas.union(plain, necked), null, 2);
        for (Extrusion path : paths) {
            assertTrue(
                    path.kind() == Kind.SPARSE || path.path().points().stream().allMatch(at -> at.x > 36 && at.x < 44));
        }
        assertTrue(paths.stream().anyMatch(path -> path.kind() == Kind.SLIVER));
        Envelope lines = new Envelope();
        paths.stream()
                .flatMap(path -> path.path().points().stream())
                .filter(at -> at.x < 25)
                .forEach(lines::expandToInclude);
        assertArrayEquals(
                new double[] {0.16, 19.84, 0.16, 8.84},
                new double[] {lines.getMinX(), lines.getMaxX(), lines.getMinY(), lines.getMaxY()},
                0.002);
    }
}
