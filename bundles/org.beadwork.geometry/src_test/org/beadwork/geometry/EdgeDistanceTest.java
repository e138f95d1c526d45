package org.beadwork.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class EdgeDistanceTest {
    @Test
    void agreesWithJtsWithinItsReach() throws ParseException {
        Geometry area = new WKTReader().read("POLYGON ((0 0, 60 35, 20 40, 0 0), (20 20, 30 25, 22 30, 20 20))");
        EdgeDistance edge = new EdgeDistance(area, 0.8);
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            Point point =
                    Outline.FACTORY.createPoint(new Coordinate(random.nextDouble(-3, 63), random.nextDouble(-3, 43)));
            double expected = Math.min(0.8, area.getBoundary().distance(point)) * (area.contains(point) ? -1 : 1);
            assertEquals(expected, edge.outside(point.getX(), point.getY()), 1e-9, point::toString);
        }
    }

    @Test
    void everythingIsOutsideAnEmptyArea() {
        assertEquals(0.8, new EdgeDistance(Areas.EMPTY, 0.8).outside(0, 0));
    }
}
