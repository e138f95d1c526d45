package org.beadwork.fabrication;

import java.util.List;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;

/**
 * A path to print.
 *
 * @param pinned whether the user chose its start and direction, which ordering must then keep
 */
public record Extrusion(Kind kind, Toolpath path, boolean pinned) {
    public Extrusion(Kind kind, Toolpath path) {
        this(kind, path, false);
    }

    public static Extrusion wall(Toolpath path) {
        return new Extrusion(path.bead() == 0 ? Kind.OUTER_WALL : Kind.INNER_WALL, path);
    }

    /** A line of one width through some points. */
    public static Extrusion along(Kind kind, List<Coordinate> points, double width, boolean closed) {
        Toolpath.Builder path = new Toolpath.Builder();
        points.forEach(point -> path.add(point.x, point.y, width));
        return new Extrusion(kind, path.build(closed, 0));
    }

    public Extrusion with(Toolpath other) {
        return new Extrusion(kind, other, pinned);
    }
}
