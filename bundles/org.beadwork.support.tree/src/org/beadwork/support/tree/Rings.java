package org.beadwork.support.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.Transform;
import org.beadwork.patterns.Clipping;
import org.beadwork.support.SupportFill;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Turns discs into beads. Each is an outline for the adaptive walls, so a tip is solid and opens into a tube with no gap.
 * Where discs overlap, the older keeps its whole ring and the younger ends against it. Were they united, the rings
 * that part further up would start over the hollow between them.
 */
final class Rings {
    /** Discs whose radii differ by less share one fill. */
    private static final double RADIUS_STEP_MM = 0.02;

    /** From this radius, in widths, a disc has an inside, and one even bead round it. */
    private static final double TUBE_WIDTHS = 1.5;

    /** A younger ring ends when its middle is this many widths outside the older disc. */
    private static final double BESIDE_WIDTHS = 0.1;

    private final SupportFill fill;
    private final double width;
    private final Map<Long, List<Toolpath>> byRadius = new ConcurrentHashMap<>();

    Rings(SupportFill fill, double width) {
        this.fill = fill;
        this.width = width;
    }

    List<Extrusion> of(List<Disc> discs, Clearing clearing, Roof roof) {
        STRtree tree = new STRtree();
        IntStream.range(0, discs.size()).forEach(i -> tree.insert(discs.get(i).box(), i));
        List<Extrusion> paths = new ArrayList<>();
        for (int i = 0; i < discs.size(); i++) {
            Disc disc = discs.get(i);
            List<Disc> older = new ArrayList<>();
            for (Object other : tree.query(disc.box())) {
                if ((Integer) other < i) {
                    older.add(discs.get((Integer) other));
                }
            }
            paths.addAll(of(disc, older, clearing, roof));
        }
        return paths;
    }

    private List<Extrusion> of(Disc disc, List<Disc> older, Clearing clearing, Roof roof) {
        Predicate<Coordinate> isFree = point -> clearing.at(point) >= width / 2
                && !roof.covers(point)
                && older.stream()
                        .allMatch(other -> other.centre().distance(point) > other.radius() + BESIDE_WIDTHS * width);
        // Most discs stand alone in the open, and need no test along their rings.
        boolean isWhole = older.isEmpty()
                && !clearing.variesIn(disc.box())
                && !roof.edge().mayReach(disc.box())
                && isFree.test(disc.centre());
        return atOrigin(disc.radius()).stream()
                .map(ring -> ring.transformed(Transform.shift(disc.centre().x, disc.centre().y, 0)))
                .flatMap(ring -> isWhole ? Stream.of(ring) : Clipping.keep(ring, isFree, width).stream())
                .map(arc -> new Extrusion(disc.isTip() ? Kind.SUPPORT_INTERFACE : Kind.SUPPORT, arc))
                .toList();
    }

    private List<Toolpath> atOrigin(double radius) {
        return byRadius.computeIfAbsent(Math.round(radius / RADIUS_STEP_MM), steps -> beads(steps * RADIUS_STEP_MM));
    }

    /** The wall of a tube is known without a skeleton, which is slow to make for corners that lie on one circle. */
    private List<Toolpath> beads(double radius) {
        Coordinate origin = new Coordinate(0, 0);
        if (radius < TUBE_WIDTHS * width) {
            return fill.walls(new Disc(origin, radius, false).area()).paths();
        }
        List<Coordinate> ring = new Disc(origin, radius - width / 2, false).corners();
        return List.of(Extrusion.along(Kind.SUPPORT, ring.subList(1, ring.size()), width, true)
                .path());
    }
}
