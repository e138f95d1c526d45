package org.beadwork.fabrication.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;

/**
 * Orders a layer: the skirt, then island by island, the nearest first. Within an island come the walls, each after its
 * neighbours on the inside (or the outside), and then the infill.
 */
public final class PathOrder {
    private static final Parameter WALL_ORDER = Parameter.choice(
            "wall-order", List.of("inside-out", "outside-in"), "Which of two neighbouring walls is printed first.");

    public static final List<Parameter> PARAMETERS = List.of(WALL_ORDER, Seams.SEAM);

    /** Walls are neighbours within about this many widths. */
    private static final double NEIGHBOUR_CELL = 2;

    /** The paths as they are printed, and where that leaves the head. */
    public record Ordered(List<Extrusion> paths, Cursor end) {}

    private final boolean insideOut;
    private final String seam;
    private final double width;

    public PathOrder(Values values) {
        insideOut = values.text(WALL_ORDER).equals("inside-out");
        seam = values.text(Seams.SEAM);
        width = Widths.preferred(values);
    }

    /** Does all that does not depend on the layer below, so that layers wait for each other only briefly. */
    public Function<Cursor, Ordered> prepare(List<Extrusion> paths, Islands islands) {
        List<Extrusion> skirt = new ArrayList<>();
        Map<Integer, List<Extrusion>> byIsland = new TreeMap<>();
        for (Extrusion path : paths) {
            int island = islands.locate(path.path().x(0), path.path().y(0));
            (path.kind() == Kind.SKIRT ? skirt : byIsland.computeIfAbsent(island, i -> new ArrayList<>()))
                    .add(asLine(path));
        }
        List<Group> groups = byIsland.values().stream().map(Group::new).toList();
        return start -> order(skirt, groups, start);
    }

    /** A dot becomes a line of its own width and volume; a shorter, wider one could pass the cross-section limit. */
    private static Extrusion asLine(Extrusion extrusion) {
        Toolpath dot = extrusion.path();
        if (dot.size() > 1) {
            return extrusion;
        }
        double half = Math.PI * dot.width(0) / 8;
        return extrusion.with(new Toolpath.Builder()
                .add(dot.x(0) - half, dot.y(0), dot.width(0))
                .add(dot.x(0) + half, dot.y(0), dot.width(0))
                .build(false, dot.bead()));
    }

    private Ordered order(List<Extrusion> skirt, List<Group> groups, Cursor start) {
        Coordinate head = new Coordinate(start.x(), start.y());
        List<Extrusion> order = new ArrayList<>();
        skirt.forEach(loop -> appendFreely(List.of(loop), head, order));
        Seams seams = new Seams(seam, start.seams());
        NearestFirst islands = new NearestFirst(groups.stream().map(Group::any).toList());
        for (int i = 0; i < groups.size(); i++) {
            islands.offer(i, true);
        }
        for (int next = islands.nearestPath(head); next >= 0; next = islands.nearestPath(head)) {
            islands.offer(next, false);
            Group group = groups.get(next);
            new NearestFirst(group.walls.stream().map(seams::place).toList())
                    .appendAll(group.followers::get, head, order);
            appendFreely(group.infill, head, order);
        }
        List<Coordinate> starts = order.stream()
                .filter(path -> path.kind() == Kind.OUTER_WALL && path.path().isClosed())
                .map(path -> path.path().position(0))
                .toList();
        return new Ordered(order, new Cursor(head.x, head.y, starts));
    }

    private static void appendFreely(List<Extrusion> paths, Coordinate head, List<Extrusion> order) {
        new NearestFirst(paths).appendAll(path -> Set.of(), head, order);
    }

    /** The paths of one island. */
    private final class Group {
        final List<Extrusion> walls;
        final List<Extrusion> infill;
        final List<Set<Integer>> followers;

        Group(List<Extrusion> paths) {
            walls = paths.stream().filter(path -> path.kind().isWall()).toList();
            infill = paths.stream().filter(path -> !path.kind().isWall()).toList();
            followers = Precedence.followers(walls, NEIGHBOUR_CELL * width, insideOut);
        }

        Extrusion any() {
            return walls.isEmpty() ? infill.get(0) : walls.get(0);
        }
    }
}
