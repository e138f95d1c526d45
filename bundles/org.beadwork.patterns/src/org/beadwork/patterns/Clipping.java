package org.beadwork.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.geometry.EdgeDistance;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Cuts paths at the edge of an area. */
public final class Clipping {
    /** A cut is placed to within this. */
    private static final double RESOLUTION_MM = 0.005;

    /** An inner wall ends this many widths short of a bridge that takes its place; its round end fills that. */
    private static final double BRIDGE_CLEARANCE_WIDTHS = 0.25;

    private Clipping() {}

    /** The walls, less the stretches of inner ones that a bridge replaces. */
    public static List<Toolpath> wallsBeside(List<Toolpath> walls, Geometry bridges, double width) {
        if (bridges.isEmpty()) {
            return walls;
        }
        EdgeDistance edge = new EdgeDistance(bridges, width);
        Predicate<Coordinate> clear = point -> edge.outside(point.x, point.y) > BRIDGE_CLEARANCE_WIDTHS * width;
        return walls.stream()
                .flatMap(wall -> wall.bead() == 0 ? Stream.of(wall) : keep(wall, clear, width).stream())
                .toList();
    }

    /** The stretches of some paths that lie in an area, or those that lie outside it. */
    public static List<Toolpath> cut(List<Toolpath> paths, Geometry area, boolean inside, double width) {
        EdgeDistance edge = new EdgeDistance(area, width);
        return paths.stream()
                .flatMap(path -> keep(path, point -> edge.contains(point.x, point.y) == inside, width).stream())
                .toList();
    }

    /** The stretches of a path whose points pass a test. Stretches and gaps of under a width are not looked for. */
    public static List<Toolpath> keep(Toolpath path, Predicate<Coordinate> test, double width) {
        Toolpath sites = path.subdivided(width);
        int dropped = IntStream.range(0, sites.size())
                .filter(i -> !test.test(sites.position(i)))
                .findFirst()
                .orElse(-1);
        if (dropped < 0) {
            return List.of(path);
        }
        Toolpath dense = sites.isClosed() ? sites.startingAt(dropped) : sites;
        List<Toolpath> kept = new ArrayList<>();
        Toolpath.Builder stretch = new Toolpath.Builder();
        boolean inside = test.test(dense.position(0));
        for (int i = 0; i < dense.segmentCount(); i++) {
            if (inside) {
                stretch.add(dense, i);
            }
            if (test.test(dense.position(dense.after(i))) != inside) {
                stretch.addBetween(dense, i, dense.after(i), crossing(dense, i, test, inside));
                if (inside) {
                    kept.add(stretch.build(false, path.bead()));
                    stretch.clear();
                }
                inside = !inside;
            }
        }
        if (inside) {
            kept.add(stretch.add(dense, dense.size() - 1).build(false, path.bead()));
        }
        kept.removeIf(piece -> piece.isShorterThan(width));
        return kept;
    }

    private static double crossing(Toolpath path, int segment, Predicate<Coordinate> test, boolean atStart) {
        LineSegment line = new LineSegment(path.position(segment), path.position(path.after(segment)));
        double low = 0;
        double high = 1;
        while ((high - low) * line.getLength() > RESOLUTION_MM) {
            double middle = (low + high) / 2;
            if (test.test(line.pointAlong(middle)) == atStart) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
