package org.beadwork.geometry;

import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Closes the hairline gaps that rounding leaves between solids that were drawn touching. */
final class Cracks implements SegmentIntersector {
    /** Keeps all but needle-sharp corners sharp. */
    private static final double MITRE_LIMIT = 50;

    private final double widthMm;
    private boolean found;

    private Cracks(double widthMm) {
        this.widthMm = widthMm;
    }

    static Outline close(Outline outline, double widthMm) {
        Cracks search = new Cracks(widthMm);
        new MCIndexNoder(search, widthMm)
                .computeNodes(Outline.rings(outline.geometry()).stream()
                        .map(ring -> new BasicSegmentString(ring, null))
                        .toList());
        if (!search.found) {
            return outline;
        }
        Geometry closed = Areas.offset(Areas.offset(outline.geometry(), widthMm, MITRE_LIMIT), -widthMm, MITRE_LIMIT);
        return new Outline(
                Outline.of(closed).simplified(2 * Grid.STEP_MM).islands(),
                outline.repair().orElse(null));
    }

    /** A crack is where two segments that run against each other come close, other than at a corner of their own. */
    @Override
    public void processIntersections(SegmentString first, int i, SegmentString second, int j) {
        Coordinate a = first.getCoordinate(i);
        Coordinate b = first.getCoordinate(i + 1);
        Coordinate c = second.getCoordinate(j);
        Coordinate d = second.getCoordinate(j + 1);
        if ((b.x - a.x) * (d.x - c.x) + (b.y - a.y) * (d.y - c.y) < 0) {
            found |= isNear(a, c, d) || isNear(b, c, d) || isNear(c, a, b) || isNear(d, a, b);
        }
    }

    private boolean isNear(Coordinate point, Coordinate from, Coordinate to) {
        return !point.equals2D(from) && !point.equals2D(to) && Distance.pointToSegment(point, from, to) < widthMm;
    }

    @Override
    public boolean isDone() {
        return found;
    }
}
