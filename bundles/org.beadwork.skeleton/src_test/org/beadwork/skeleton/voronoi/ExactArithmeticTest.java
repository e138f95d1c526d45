package org.beadwork.skeleton.voronoi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Outline;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

class ExactArithmeticTest {
    @Test
    void nestedRootsCancelExactly() {
        Surd.Tower tower = new Surd.Tower();
        Surd sum = tower.sqrt(2).plus(tower.sqrt(3));
        assertEquals(
                0,
                tower.sqrt(Surd.of(5).plus(tower.sqrt(6).times(Surd.of(2))))
                        .minus(sum)
                        .signum());
        assertEquals(Math.sqrt(2) + Math.sqrt(3), sum.over(Surd.ONE), 1e-15);
    }

    @Test
    void signIsRightFarBelowDoublePrecision() {
        long n = 1L << 60;
        Surd.Tower tower = new Surd.Tower();
        assertEquals(
                -1,
                tower.sqrt(n - 1)
                        .plus(tower.sqrt(n + 1))
                        .minus(Surd.of(2L << 30))
                        .signum());
    }

    @Test
    void inCircleTellsOnFromJustInsideAtTheLargestSize() {
        int r = 5 * 50_000_000;
        Points points = new Points(5);
        int[][] xy = {{r, 0}, {0, r}, {-r, 0}, {3 * (r / 5), -4 * (r / 5)}, {3 * (r / 5), -4 * (r / 5) + 1}};
        for (int i = 0; i < xy.length; i++) {
            points.x[i] = xy[i][0];
            points.y[i] = xy[i][1];
        }
        assertFalse(points.inCircle(0, 1, 2, 3));
        assertTrue(points.inCircle(0, 1, 2, 4));
    }

    /** The filter is only sound if the floating circle is within its claimed error of the exact one. */
    @Property(tries = 40, seed = "4")
    void errorBoundHolds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double noise = Math.pow(10, random.nextDouble(-3, 1));
        Coordinate[] ring = new Coordinate[30];
        Arrays.setAll(ring, i -> {
            double r = 40 + noise * random.nextDouble();
            return new Coordinate(r * Math.cos(i / 30.0), r * Math.sin(i / 30.0));
        });
        for (Polygon island :
                Outline.of(List.<Coordinate[]>of(ring), FillRule.EVEN_ODD).islands()) {
            SiteTriangulation dual = new SiteTriangulation(new GridPolygon(island));
            CircleSolver solver = new CircleSolver(dual.sites);
            for (int e = 0; e < dual.mesh.halfEdgeCount(); e++) {
                int[] t = {dual.mesh.origin[e], dual.mesh.target(e), dual.mesh.apex(e)};
                if (dual.isInner(e) && (!Sites.isSegment(t[0]) || (Sites.isSegment(t[1]) && Sites.isSegment(t[2])))) {
                    solver.solve(t[0], t[1], t[2]);
                    ExactCircle exact = new ExactCircle(dual.sites, t[0], t[1], t[2]);
                    assertTrue(solver.radius == 0
                            || Math.hypot(exact.x() - solver.x, exact.y() - solver.y) <= 1.5 * solver.error);
                }
            }
        }
    }
}
