package org.beadwork.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.Islands;
import org.beadwork.settings.Scope;
import org.beadwork.settings.Setting;
import org.beadwork.settings.Stage;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;

/**
 * Orders a layer: the skirt, the support, then island by island, the nearest first. Within an island come the walls, each after its
 * neighbours on the inside (or the outside), then the infill, and last the top skin, so that nothing travels over it.
 */
public final class PathOrder {
    /** A shorter path is printed as a dot, as it is too short for a move of its own. */
    private static final double DOT_MM = 0.02;

    private static final Parameter WALL_ORDER = Parameter.choice(
            "wall-order", List.of("inside-out", "outside-in"), "Which of two neighbouring walls is printed first.");

    private static final Setting.Group GROUP = new Setting.Group("Infill and order", Scope.RANGE, Stage.MOVES);

    public static final List<Setting> SETTINGS =
            List.of(GROUP.of(WALL_ORDER, "Wall order"), GROUP.of(Seams.SEAM, "Seam"));

    /** Walls are neighbours within about this many widths. */
    private static final double NEIGHBOUR_CELL = 2;

    /**
     * A layer in the order in which it is printed.
     *
     * @param paths each whole, as users see and edit them
     * @param joined the same, with the {@link Steps} from one to the next
     * @param end where that leaves the head
     */
    public record Ordered(List<Extrusion> paths, List<Extrusion> joined, Cursor end) {}

    private final boolean insideOut;
    private final String seam;
    private final double width;
    private final double narrowest;
    private final Footing footing;
    private final Footing above;

    /** Seams keep off what overhangs the footing, and off what the layer above will overhang. */
    public PathOrder(Values values, Footing footing, Footing above) {
        this.above = above;
        this.footing = footing;
        insideOut = values.text(WALL_ORDER).equals("inside-out");
        seam = values.text(Seams.SEAM);
        width = Widths.preferred(values);
        narrowest = Widths.min(values);
    }

    /** Does all that does not depend on the layer below, so that layers wait for each other only briefly. The result is for one thread. */
    public Function<Cursor, Ordered> prepare(List<Extrusion> paths, Islands islands) {
        List<Extrusion> skirt = new ArrayList<>();
        NearestFirst support = new NearestFirst(
                paths.stream()
                        .filter(path -> path.kind().isSupport())
                        .map(PathOrder::asLine)
                        .toList(),
                Footing.BED);
        Map<Integer, List<Extrusion>> byIsland = new TreeMap<>();
        for (Extrusion path : paths) {
            if (path.kind().isSupport()) {
                continue;
            }
            int island = islands.locate(path.path().x(0), path.path().y(0));
            (path.kind() == Kind.SKIRT ? skirt : byIsland.computeIfAbsent(island, i -> new ArrayList<>()))
                    .add(asLine(path));
        }
        List<Group> groups =
                byIsland.values().stream().map(own -> new Group(own, islands)).toList();
        // A step would move a seam that the user has put on an inner wall.
        boolean steps = paths.stream().noneMatch(path -> path.pinned() && path.kind() == Kind.INNER_WALL);
        return start -> {
            List<Extrusion> order = order(skirt, support, groups, start);
            List<Extrusion> joined = steps ? new Steps(footing, narrowest).join(order) : order;
            Toolpath last = joined.isEmpty()
                    ? start.last()
                    : joined.get(joined.size() - 1).path();
            return new Ordered(order, joined, new Cursor(last, outerSeams(order)));
        };
    }

    /** A dot becomes a line of its own width and volume; a shorter, wider one could pass the cross-section limit. */
    private static Extrusion asLine(Extrusion extrusion) {
        Toolpath dot = extrusion.path();
        if (!dot.isShorterThan(DOT_MM)) {
            return extrusion;
        }
        double half = Math.PI * dot.width(0) / 8;
        return extrusion.with(new Toolpath.Builder()
                .add(dot.x(0) - half, dot.y(0), dot.width(0))
                .add(dot.x(0) + half, dot.y(0), dot.width(0))
                .build(false, dot.bead()));
    }

    private List<Extrusion> order(List<Extrusion> skirt, NearestFirst support, List<Group> groups, Cursor start) {
        Coordinate head = start.head();
        List<Extrusion> order = new ArrayList<>();
        skirt.forEach(loop -> new NearestFirst(List.of(loop), Footing.BED).appendAll(head, order));
        support.appendAll(head, order);
        Seams below = new Seams(seam, footing, start.seams());
        NearestFirst islands = new NearestFirst(groups.stream().map(Group::any).toList(), Footing.BED);
        for (int i = 0; i < groups.size(); i++) {
            islands.offer(i, true);
        }
        for (int next = islands.nearestPath(head); next >= 0; next = islands.nearestPath(head)) {
            islands.offer(next, false);
            Group group = groups.get(next);
            new NearestFirst(group.withSeams(below), footing).appendAll(group.followers::get, head, order);
            group.infill.appendAll(head, order);
            appendSequences(group.top, head, order);
        }
        return order;
    }

    private static List<Coordinate> outerSeams(List<Extrusion> paths) {
        return paths.stream()
                .filter(path -> path.kind() == Kind.OUTER_WALL && path.path().isClosed())
                .map(path -> path.path().position(0))
                .toList();
    }

    /** A sequence, once begun, is printed to its end. */
    private static void appendSequences(List<Extrusion> paths, Coordinate head, List<Extrusion> order) {
        NearestFirst nearest = new NearestFirst(paths, Footing.BED);
        IntPredicate goesOn = p -> p > 0 && p < paths.size() && paths.get(p).continues(paths.get(p - 1));
        IntStream.range(0, paths.size()).forEach(p -> nearest.offer(p, !goesOn.test(p)));
        for (int p = nearest.appendNearest(head, order); p >= 0; p = nearest.appendNearest(head, order)) {
            for (int next = p + 1; goesOn.test(next); next++) {
                order.add(paths.get(next));
                head.setCoordinate(paths.get(next).path().end());
            }
        }
    }

    /** The paths of one island. */
    private final class Group {
        final List<Extrusion> all;
        final List<Extrusion> walls;
        final NearestFirst infill;
        final List<Extrusion> top;
        final List<Set<Integer>> followers;
        final List<List<Corner>> corners;

        Group(List<Extrusion> paths, Islands islands) {
            all = paths;
            walls = only(Kind::isWall);
            top = only(kind -> kind == Kind.TOP);
            infill = new NearestFirst(only(kind -> !kind.isWall() && kind != Kind.TOP), Footing.BED);
            followers = Precedence.followers(walls, NEIGHBOUR_CELL * width, insideOut);
            corners = walls.stream()
                    .map(wall -> wall.kind() == Kind.OUTER_WALL && wall.path().isClosed()
                            ? Corner.of(wall.path(), islands, above)
                            : List.<Corner>of())
                    .toList();
        }

        private List<Extrusion> only(Predicate<Kind> kinds) {
            return all.stream().filter(path -> kinds.test(path.kind())).toList();
        }

        Extrusion any() {
            return walls.isEmpty() ? all.get(0) : walls.get(0);
        }

        /** The outer walls line up with the layer below, and the inner ones with them, which keeps the hops short. */
        List<Extrusion> withSeams(Seams below) {
            List<Extrusion> placed = IntStream.range(0, walls.size())
                    .mapToObj(i -> walls.get(i).kind() == Kind.OUTER_WALL
                            ? below.place(walls.get(i), corners.get(i))
                            : walls.get(i))
                    .toList();
            Seams outer = new Seams(seam, footing, outerSeams(placed));
            return placed.stream()
                    .map(wall -> wall.kind() == Kind.OUTER_WALL ? wall : outer.place(wall, List.of()))
                    .toList();
        }
    }
}
