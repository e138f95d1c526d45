package org.beadwork.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** The material of one layer: valid polygons that do not overlap, with their vertices on the {@link Grid}. */
public final class Outline implements Model {
    public static final GeometryFactory FACTORY = new GeometryFactory();
    public static final Outline EMPTY = new Outline(List.of(), null);

    private final List<Polygon> islands;
    private final @Nullable Coordinate repair;

    Outline(List<Polygon> islands, @Nullable Coordinate repair) {
        this.islands = List.copyOf(islands);
        this.repair = repair;
    }

    /** Snaps and repairs any closed rings. */
    public static Outline of(List<Coordinate[]> rings, FillRule rule) {
        return OutlineRepair.repair(rings, rule);
    }

    /** Snaps and repairs the polygons of a geometry, by the even-odd rule. */
    public static Outline of(Geometry geometry) {
        return of(rings(geometry), FillRule.EVEN_ODD);
    }

    /** What any of some outlines covers. */
    public static Outline union(List<Outline> outlines) {
        return outlines.size() == 1
                ? outlines.get(0)
                : of(
                        outlines.stream()
                                .flatMap(outline -> rings(outline.geometry()).stream())
                                .toList(),
                        FillRule.NON_ZERO);
    }

    public static List<Polygon> polygons(Geometry geometry) {
        List<Polygon> polygons = new ArrayList<>();
        geometry.apply(new PolygonExtracter(polygons));
        polygons.removeIf(Polygon::isEmpty);
        return polygons;
    }

    /** The rings of a geometry's polygons, each ending with its first point. */
    public static List<Coordinate[]> rings(Geometry geometry) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (Polygon polygon : polygons(geometry)) {
            rings.add(polygon.getExteriorRing().getCoordinates());
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                rings.add(polygon.getInteriorRingN(i).getCoordinates());
            }
        }
        return rings;
    }

    /** Shells run counter-clockwise and holes clockwise. The polygons are shared: do not change them. */
    public List<Polygon> islands() {
        return islands;
    }

    public MultiPolygon geometry() {
        return FACTORY.createMultiPolygon(islands.toArray(Polygon[]::new));
    }

    @Override
    public Box bounds() {
        return Box.of(geometry().getEnvelopeInternal(), 0, 0);
    }

    /** An outline with fewer vertices, that keeps within the tolerance of this one. */
    public Outline simplified(double toleranceMm) {
        return of(
                rings(geometry()).stream()
                        .map(ring -> RingSimplifier.simplify(Arrays.asList(ring).subList(1, ring.length), toleranceMm))
                        .toList(),
                FillRule.NON_ZERO);
    }

    /** The islands that passed a test, and the others. */
    public record Sorted(Outline passed, Outline failed) {}

    public Sorted sorted(Predicate<Polygon> test) {
        List<Polygon> passed = new ArrayList<>();
        List<Polygon> failed = new ArrayList<>();
        islands.forEach(island -> (test.test(island) ? passed : failed).add(island));
        return new Sorted(new Outline(List.copyOf(passed), null), new Outline(List.copyOf(failed), null));
    }

    /** The image in the plane, snapped again. */
    public Outline transformed(Transform transform) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (Coordinate[] ring : rings(geometry())) {
            rings.add(Arrays.stream(ring).map(transform::apply).toArray(Coordinate[]::new));
        }
        return of(rings, FillRule.NON_ZERO);
    }

    /** The same outline, which reports the repair of the one that it was made from in place of its own. */
    public Outline repairedLike(Outline source) {
        return new Outline(islands, source.repair);
    }

    public boolean isEmpty() {
        return islands.isEmpty();
    }

    /** A place where the given rings crossed or touched, if they did. */
    public Optional<Coordinate> repair() {
        return Optional.ofNullable(repair);
    }
}
