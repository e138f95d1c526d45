package org.beadwork.geometry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the island of a layer that a point lies in. For one thread. */
public final class Islands {
    private final List<Polygon> polygons;
    private final STRtree tree = new STRtree();
    private final Map<Integer, EdgeDistance> locators = new HashMap<>();

    public Islands(Outline outline) {
        polygons = outline.islands();
        for (int i = 0; i < polygons.size(); i++) {
            tree.insert(polygons.get(i).getEnvelopeInternal(), i);
        }
    }

    public Polygon get(int island) {
        return polygons.get(island);
    }

    /** The island's index, or -1. */
    public int locate(double x, double y) {
        Coordinate point = new Coordinate(x, y);
        for (Object item : tree.query(new Envelope(point))) {
            EdgeDistance edge =
                    locators.computeIfAbsent((Integer) item, i -> new EdgeDistance(polygons.get(i), Grid.STEP_MM));
            if (edge.contains(x, y)) {
                return (Integer) item;
            }
        }
        return -1;
    }

    /** Whether any island touches the polygon. */
    public boolean touch(Polygon other) {
        Coordinate corner = other.getCoordinate();
        if (locate(corner.x, corner.y) >= 0) {
            return true;
        }
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(other);
        for (Object item : tree.query(other.getEnvelopeInternal())) {
            if (prepared.intersects(polygons.get((Integer) item))) {
                return true;
            }
        }
        return false;
    }
}
