package org.beadwork.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.index.intervalrtree.SortedPackedIntervalRTree;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Fills rings that cross or touch. Snap rounding cuts them into edges that meet only at grid points; the faces between
 * those edges are kept or dropped by their winding number, and the kept ones are united.
 */
final class RingArrangement {
    private record Edge(LineSegment upward, int weight) {}

    private RingArrangement() {}

    static List<Polygon> fill(List<Coordinate[]> rings, FillRule rule) {
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.setCheckRingsValid(false);
        SortedPackedIntervalRTree byHeight = new SortedPackedIntervalRTree();
        weighEdges(rings).forEach((edge, weight) -> {
            // Edges that cancel, such as spikes and the faces that two solids share, separate nothing.
            if (rule.fills(weight) || rule.fills(-weight)) {
                polygonizer.add((Geometry) edge.toGeometry(Outline.FACTORY));
                byHeight.insert(edge.p0.y, edge.p1.y, new Edge(edge, weight));
            }
        });
        List<Polygon> filled = new ArrayList<>();
        for (Polygon face : Outline.polygons(polygonizer.getGeometry())) {
            if (rule.fills(winding(face.getInteriorPoint().getCoordinate(), byHeight))) {
                filled.add(face);
            }
        }
        if (rule == FillRule.EVEN_ODD || filled.size() < 2) {
            return filled;
        }
        return Outline.polygons(CoverageUnion.union(Outline.FACTORY.buildGeometry(filled)));
    }

    /** For each noded edge, pointing upward: how often the rings run with it, less how often against it. */
    private static Map<LineSegment, Integer> weighEdges(List<Coordinate[]> rings) {
        SnapRoundingNoder noder = new SnapRoundingNoder(new PrecisionModel(1));
        noder.computeNodes(
                rings.stream().map(ring -> new NodedSegmentString(ring, null)).toList());
        Map<LineSegment, Integer> weights = new TreeMap<>(LineSegment::compareTo);
        for (Object noded : noder.getNodedSubstrings()) {
            Coordinate[] points = ((SegmentString) noded).getCoordinates();
            for (int i = 1; i < points.length; i++) {
                Coordinate a = points[i - 1];
                Coordinate b = points[i];
                if (a.y < b.y || (a.y == b.y && a.x < b.x)) {
                    weights.merge(new LineSegment(a, b), 1, Integer::sum);
                } else if (!a.equals2D(b)) {
                    weights.merge(new LineSegment(b, a), -1, Integer::sum);
                }
            }
        }
        return weights;
    }

    private static int winding(Coordinate point, SortedPackedIntervalRTree byHeight) {
        int[] winding = {0};
        byHeight.query(point.y, point.y, item -> {
            Edge edge = (Edge) item;
            if (point.y < edge.upward.p1.y && edge.upward.orientationIndex(point) == Orientation.LEFT) {
                winding[0] += edge.weight;
            }
        });
        return winding[0];
    }
}
