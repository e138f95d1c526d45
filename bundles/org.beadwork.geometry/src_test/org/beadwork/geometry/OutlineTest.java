package org.beadwork.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.beadwork.geometry.util.DoubleList;
import org.beadwork.geometry.util.PointIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class OutlineTest {
    private static Outline outline(String wkt, FillRule rule) throws ParseException {
        return Outline.of(Outline.rings(new WKTReader().read(wkt)), rule);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POLYGON ((0 0, 6 6, 6 0, 0 6, 0 0))                                       | EVEN_ODD | 18 | 2
            POLYGON ((0 0, 4 0, 4 4, 2 4, 2 9, 2 4, 0 4, 0 0))                        | EVEN_ODD | 16 | 1
            MULTIPOLYGON (((0 0, 2 0, 2 2, 0 2, 0 0)), ((1 1, 3 1, 3 3, 1 3, 1 1)))   | EVEN_ODD |  6 | 2
            MULTIPOLYGON (((0 0, 2 0, 2 2, 0 2, 0 0)), ((1 1, 3 1, 3 3, 1 3, 1 1)))   | NON_ZERO |  7 | 1
            MULTIPOLYGON (((0 0, 2 0, 2 2, 0 2, 0 0)), ((2 0, 4 0, 4 2, 2 2, 2 0)))   | EVEN_ODD |  8 | 1
            """)
    void repairsAndSaysWhere(String wkt, FillRule rule, double area, int islands) throws ParseException {
        Outline outline = outline(wkt, rule);
        assertEquals(area, outline.geometry().getArea(), 1e-9);
        assertEquals(islands, outline.islands().size());
        assertTrue(outline.geometry().isValid());
        assertTrue(outline.repair().isPresent());
    }

    /** Rings are searched in pieces, whose joints are no contact and hide none. */
    @Test
    void findsAContactAtAnyVertexOfALongRing() {
        Coordinate[] ring = new Coordinate[100];
        Arrays.setAll(ring, i -> new Coordinate(50 * Math.cos(i * Math.PI / 50), 50 * Math.sin(i * Math.PI / 50)));
        assertTrue(Outline.of(List.<Coordinate[]>of(ring), FillRule.EVEN_ODD)
                .repair()
                .isEmpty());
        for (int i = 0; i < ring.length; i++) {
            Coordinate[] pinched = ring.clone();
            Coordinate opposite = ring[(i + 50) % 100];
            pinched[i] = opposite;
            Outline outline = Outline.of(List.<Coordinate[]>of(pinched), FillRule.EVEN_ODD);
            assertEquals(0, outline.repair().orElseThrow().distance(opposite), 0.001);
            assertEquals(2, outline.islands().size());
        }
    }

    @Test
    void nestsByTheRule() throws ParseException {
        String rings = "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 8 1, 8 8, 1 8, 1 1), (2 2, 2 7, 7 7, 7 2, 2 2))";
        assertEquals(81 - 49 + 25, outline(rings, FillRule.EVEN_ODD).geometry().getArea(), 1e-9);
        assertEquals(81, outline(rings, FillRule.NON_ZERO).geometry().getArea(), 1e-9);
        assertTrue(outline(rings, FillRule.EVEN_ODD).repair().isEmpty());
    }

    @Test
    void dropsCollinearVerticesEvenAtTheStart() throws ParseException {
        Outline outline = outline("POLYGON ((1 0, 2 0, 2 1, 2 1, 2 2, 0 2, 0 0, 1 0))", FillRule.EVEN_ODD);
        assertEquals(5, outline.geometry().getNumPoints());
    }

    @Test
    void sameShapeIsTheSameHoweverItWasWritten() throws ParseException {
        assertEquals(
                outline("MULTIPOLYGON (((0 0, 2 0, 0 2, 0 0)), ((5 0, 7 0, 5 2, 5 0)))", FillRule.EVEN_ODD)
                        .islands(),
                outline("MULTIPOLYGON (((5 2, 7 0, 5 0, 5 2)), ((2 0, 0 2, 0 0, 2 0)))", FillRule.EVEN_ODD)
                        .islands());
    }

    @Property(tries = 50, seed = "5")
    void pointIndexAgreesWithBruteForce(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DoubleList x = new DoubleList();
        DoubleList y = new DoubleList();
        Set<Integer> on = new HashSet<>();
        for (int i = 0; i < 100; i++) {
            x.add(random.nextInt(10));
            y.add(random.nextInt(10));
            on.add(i);
        }
        PointIndex index = PointIndex.allOn(x, y);
        while (!on.isEmpty()) {
            double px = random.nextDouble(-5, 15);
            double py = random.nextDouble(-5, 15);
            ToDoubleFunction<Integer> distance = i -> Math.hypot(x.get(i) - px, y.get(i) - py);
            int found = index.nearest(px, py);
            assertEquals(on.stream().mapToDouble(distance).min().orElseThrow(), distance.applyAsDouble(found), 1e-12);
            assertTrue(on.remove(found));
            index.set(found, false);
        }
        assertEquals(-1, index.nearest(0, 0));
    }
}
