package org.beadwork.order;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.ChangedValues;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.Islands;
import org.beadwork.geometry.Outline;
import org.beadwork.toolpath.Toolpath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class PathOrderTest {
    private static final String SQUARE = "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))";
    private static final String NOTCHED = "POLYGON ((0 0, 4 0, 5 1, 6 0, 10 0, 10 10, 0 10, 0 0))";

    private static Outline outline(String wkt) {
        try {
            return Outline.of(new WKTReader().read(wkt));
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static List<Extrusion> walls(Outline outline, int count) {
        List<Extrusion> walls = new ArrayList<>();
        for (int bead = 0; bead < count; bead++) {
            for (Coordinate[] ring : Outline.rings(outline.geometry().buffer(-0.2 - 0.4 * bead))) {
                Toolpath path = Extrusion.along(Kind.OUTER_WALL, List.of(ring).subList(1, ring.length), 0.4, true)
                        .path();
                walls.add(Extrusion.wall(path.withBead(bead)));
            }
        }
        return walls;
    }

    private static Extrusion line(Kind kind, double y) {
        return Extrusion.along(kind, List.of(new Coordinate(2, y), new Coordinate(8, y)), 0.4, false);
    }

    private static PathOrder.Ordered order(
            Map<String, String> settings, Outline outline, List<Extrusion> paths, Footing footing, Cursor start) {
        return new PathOrder(new ChangedValues(Parameter::defaultText, settings), footing, Footing.of(outline, 0.4))
                .prepare(paths, new Islands(outline))
                .apply(start);
    }

    private static Coordinate seam(String mode, String wkt, Footing footing, Coordinate... below) {
        Outline outline = outline(wkt);
        Cursor start = new Cursor(line(Kind.SOLID, 14).path(), List.of(below));
        return order(Map.of("seam", mode), outline, walls(outline, 1), footing, start)
                .end()
                .seams()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({"inside-out, 2, 0", "outside-in, 0, 2"})
    void wallsComeInTurnThenInfillAndTheTopSkinLast(String setting, int first, int third) {
        List<Extrusion> paths = new ArrayList<>(List.of(line(Kind.TOP, 8), line(Kind.SPARSE, 3)));
        paths.addAll(walls(outline(SQUARE), 3));
        List<Extrusion> order = order(Map.of("wall-order", setting), outline(SQUARE), paths, Footing.BED, Cursor.HOME)
                .paths();
        assertEquals(
                List.of(first, 1, third),
                order.stream().limit(3).map(path -> path.path().bead()).toList());
        assertEquals(
                List.of(Kind.SPARSE, Kind.TOP),
                order.stream().skip(3).map(Extrusion::kind).toList());
    }

    @Test
    void sequenceKeepsItsOrderAndDirectionEvenWhenOrderedAgain() {
        List<Extrusion> sweep = Extrusion.sequence(List.of(line(Kind.TOP, 8), line(Kind.TOP, 2), line(Kind.TOP, 7)));
        List<Extrusion> once = order(Map.of(), outline(SQUARE), sweep, Footing.BED, Cursor.HOME)
                .paths();
        assertEquals(sweep, once);
        assertEquals(
                sweep,
                order(Map.of(), outline(SQUARE), once, Footing.BED, Cursor.HOME).paths());
    }

    @Test
    void seamPrefersAnInsideCornerAndThenAnOutsideOne() {
        assertEquals(0, seam("aligned", NOTCHED, Footing.BED).distance(new Coordinate(5, 1.2)), 0.15);
        assertEquals(
                0,
                seam("aligned", NOTCHED, Footing.BED, new Coordinate(9.8, 5)).distance(new Coordinate(5, 1.2)),
                0.15);
        assertEquals(new Coordinate(9.8, 9.8), seam("aligned", SQUARE, Footing.BED));
    }

    @Test
    void seamFollowsTheOneBelowEvenOnALongFace() {
        assertEquals(
                0, seam("aligned", SQUARE, Footing.BED, new Coordinate(5, 0.3)).distance(new Coordinate(5, 0.2)), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"aligned", "rear", "nearest"})
    void seamKeepsOffAnOverhang(String mode) {
        Footing footing = Footing.of(outline("POLYGON ((0 0, 10 0, 10 9, 0 9, 0 0))"), 0.4);
        assertTrue(seam(mode, SQUARE, footing, new Coordinate(9.8, 9.8)).y < 9);
    }
}
