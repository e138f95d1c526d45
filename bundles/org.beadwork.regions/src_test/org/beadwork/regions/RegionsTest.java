package org.beadwork.regions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class RegionsTest {
    private static final Geometry PLATE = Layers.box(0, 0, 30, 30);
    private static final Geometry POCKETED = PLATE.difference(Layers.box(10.5, 10.5, 19.5, 19.5));

    private static List<Region.Role> roles(Layers layers, int layer) {
        return Regions.of(layer, layers).regions().stream().map(Region::role).toList();
    }

    @ParameterizedTest
    @CsvSource({"0, SOLID", "3, SOLID", "4, SPARSE", "10, SPARSE", "11, OVER_INFILL", "12, SOLID", "14, TOP"})
    void blockHasOneRegionOnEachLayer(int layer, Region.Role role) {
        assertEquals(List.of(role), roles(Layers.of(PLATE, PLATE), layer));
    }

    @Test
    void regionsShareOutTheInterior() {
        Layers cone = new Layers(
                layer -> Layers.disc(20 - 0.04 * layer * layer).difference(Layers.box(-2, -2, 2, 0.5 * layer)), 18, 2);
        for (int layer = 0; layer < cone.count(); layer++) {
            List<Geometry> areas =
                    Regions.of(layer, cone).regions().stream().map(Region::area).toList();
            double interior = cone.areas(layer).interior().getArea();
            assertEquals(interior, areas.stream().mapToDouble(Geometry::getArea).sum(), 0.002 * interior);
            assertEquals(interior, Areas.union(areas).getArea(), 0.002 * interior);
        }
    }

    @Test
    void skinLiesUnderTheWallsOfAPocketAndReachesPastThem() {
        Layers layers = new Layers(layer -> layer < 10 ? PLATE : POCKETED, 20, 2);
        assertTrue(layers.area(9, Region.Role.TOP).covers(Layers.box(9, 9, 21, 21)));
        assertTrue(layers.area(8, Region.Role.SOLID).covers(Layers.box(9, 9, 21, 21)));
        assertTrue(layers.area(8, Region.Role.SPARSE).covers(Layers.box(2, 2, 28, 8)));
    }

    @ParameterizedTest
    @CsvSource({"0.15, false", "0.3, true", "0.8, true"})
    void slopeGetsSkinWhereItsWallsWouldMissThoseBelow(double step, boolean skin) {
        Layers pyramid = new Layers(layer -> Areas.offset(Layers.box(0, 0, 60, 60), -step * layer), 20, 2);
        Geometry sparse = pyramid.area(8, Region.Role.SPARSE);
        assertEquals(skin, sparse.getArea() < pyramid.areas(8).interior().getArea() - 1);
        assertTrue(Areas.offset(pyramid.areas(9).interior(), 0.2).covers(sparse), "the next inner wall is held");
    }

    @Test
    void firstSkinRunsAcrossTheRibsAndEndsOnThem() {
        Layers layers = new Layers(layer -> layer < 10 ? PLATE : POCKETED, 20, 2);
        Region skin = Regions.of(6, layers).regions().get(0);
        assertEquals(Region.Role.OVER_INFILL, skin.role());
        assertEquals(0, skin.heading().cos(), 1e-9);
        assertEquals(8 - 0.2, skin.area().getEnvelopeInternal().getMinY(), 0.01);
        assertEquals(22 + 0.2, skin.area().getEnvelopeInternal().getMaxY(), 0.01);
    }

    @Test
    void inAHollowPartItRunsFromWallToWall() {
        Layers layers = new Layers(layer -> layer < 10 ? PLATE : POCKETED, 20, Double.POSITIVE_INFINITY);
        assertEquals(
                27.6,
                layers.area(6, Region.Role.OVER_INFILL).getEnvelopeInternal().maxExtent(),
                0.01);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 17, 90})
    void bridgeRunsFromPierToPierInsideTheWalls(double degrees) {
        Heading span = Heading.ofDegrees(degrees);
        Geometry piers = Layers.box(0, 0, 5, 10).union(Layers.box(25, 0, 30, 10));
        Regions regions = Regions.of(5, Layers.of(span.toPlane(piers), span.toPlane(Layers.box(0, 0, 30, 10))));
        Region bridge = regions.regions().get(0);
        assertEquals(0, span.across(bridge.heading().point(1, 0)), 0.002);
        assertEquals(22.4, span.extent(bridge.area()).getWidth(), 0.05);
        assertTrue(regions.overWalls().isEmpty());
    }

    @Test
    void bridgeTakesTheInnerWallsPlaceToReachThinPiers() {
        Geometry piers = Layers.box(0, 0, 0.8, 10).union(Layers.box(20.8, 0, 21.6, 10));
        Regions regions = Regions.of(5, Layers.of(piers, Layers.box(0, 0, 21.6, 10)));
        assertEquals(0, regions.regions().get(0).heading().sin(), 1e-6);
        assertEquals(0.4, regions.overWalls().getEnvelopeInternal().getMinX(), 0.01);
    }

    /** One pier is short, so no direction holds most lines at both ends; and both are thinner than the walls. */
    @Test
    void bridgeThatCannotBeSoundStillReachesItsPiers() {
        Geometry piers = Layers.box(0, 0, 8, 0.6).union(Layers.box(5, 9.4, 8, 10));
        Geometry deck = piers.union(Layers.box(0, 0, 8, 3)).convexHull();
        Regions regions = Regions.of(5, Layers.of(piers, deck));
        assertEquals(0.4, regions.overWalls().getEnvelopeInternal().getMinY(), 0.01);
        assertEquals(9.6, regions.overWalls().getEnvelopeInternal().getMaxY(), 0.01);
    }

    @Test
    void eachArmOfAnLShapedSpanHasItsOwnDirection() {
        Geometry deck = Layers.box(0, 0, 30, 6).union(Layers.box(0, 0, 6, 30));
        Geometry piers =
                Areas.union(List.of(Layers.box(0, 0, 4, 4), Layers.box(27, 0, 30, 6), Layers.box(0, 27, 6, 30)));
        List<Region> regions = Regions.of(5, Layers.of(piers, deck)).regions();
        for (Coordinate middle : List.of(new Coordinate(15, 2.5), new Coordinate(2.5, 15))) {
            Region arm = regions.stream()
                    .filter(region -> region.area().covers(Outline.FACTORY.createPoint(middle)))
                    .findFirst()
                    .orElseThrow();
            assertTrue(Math.abs(arm.heading().along(middle)) > 14, () -> middle + ": " + arm.heading());
        }
    }
}
