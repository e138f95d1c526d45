package org.beadwork.fabrication;

import java.util.List;
import java.util.stream.IntStream;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;

/**
 * A path to print.
 *
 * @param pinned whether its start and direction are chosen already, so that ordering must keep them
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

    /**
     * Marks paths of top skin to be printed in this order and direction. They are pinned, and numbered in the place of
     * a wall's bead; so they stay a sequence when the layer is edited and saved.
     */
    public static List<Extrusion> sequence(List<Extrusion> paths) {
        return IntStream.range(0, paths.size())
                .mapToObj(
                        i -> new Extrusion(paths.get(i).kind, paths.get(i).path.withBead(i), true))
                .toList();
    }

    /** Whether this goes on with the {@link #sequence} of the path listed before it. */
    public boolean continues(Extrusion before) {
        return kind == Kind.TOP
                && before.kind == Kind.TOP
                && pinned
                && before.pinned
                && path.bead() > before.path.bead();
    }

    public Extrusion with(Toolpath other) {
        return new Extrusion(kind, other, pinned);
    }
}
