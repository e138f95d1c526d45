package org.beadwork.toolpath.refit;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.DoubleList;
import org.beadwork.toolpath.CornerShape;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;

/**
 * Closes the gaps and overlaps at corners, junctions and ends.
 *
 * <ol>
 *   <li>{@link CornerRounding} rounds the corners, and widens each inner bead through them.
 *   <li>{@link Sampling} turns the beads round each of the {@link Zones} into chains of discs.
 *   <li>{@link Relaxation} moves and sizes each of those discs until it touches its neighbours on both sides.
 *   <li>{@link Confinement} keeps the outer bead within the outline.
 *   <li>{@link Splicing} puts the chains back into their paths, and {@link WidthGradient} keeps those printable.
 * </ol>
 *
 * The outer bead's discs in its corners, and its free ends, stay where they are.
 */
public final class Refit {
    /**
     * No bead is made wider than this, in preferred widths, and one that already is stays as it is. A wider disc would
     * grow into any hollow, and could reach a border that is too far from its zone's middle to be seen.
     */
    static final double WIDEST_WIDTHS = 1.5;

    /**
     * What the beads must keep to, in millimetres.
     *
     * @param maxGradient the most that a width may change for each unit of length
     * @param fixedBeads how many beads, from the outline inward, are left as they are
     * @param toleranceMm how far a chord may stray from the curve that it stands for
     * @param corners with pointed ones, only the junctions and the ends are refitted
     */
    public record Bounds(
            double preferred,
            double minWidth,
            double maxWidth,
            double maxGradient,
            int fixedBeads,
            double toleranceMm,
            CornerShape corners) {
        public Bounds {
            maxWidth = Math.min(maxWidth, WIDEST_WIDTHS * preferred);
        }
    }

    /** For each zone; a generous guess, so that the arrays seldom have to grow. */
    private static final int DISCS_PER_ZONE = 36;

    private Refit() {}

    /**
     * Refits the paths of one layer.
     *
     * @param crumbs paths that were left out, whose room the others take over
     * @param borders regions whose edges no bead should cross
     * @param simplify is given each stretch that has changed, as an open path
     * @return for each of the given paths, itself or a changed one
     */
    public static List<Toolpath> refit(
            List<Toolpath> paths,
            List<Toolpath> crumbs,
            List<Outline> borders,
            Bounds bounds,
            UnaryOperator<Toolpath> simplify) {
        DoubleList places = new DoubleList();
        List<Toolpath> rounded =
                bounds.corners() == CornerShape.ROUNDED ? CornerRounding.round(paths, bounds, places) : paths;
        int corners = places.size() / 2;
        for (Toolpath path : paths) {
            if (!path.isClosed()) {
                note(path, 0, places);
                note(path, path.size() - 1, places);
            }
        }
        crumbs.forEach(crumb -> note(crumb, crumb.size() / 2, places));
        List<Toolpath> relaxed = places.size() == 0
                ? rounded
                : relax(rounded, new Zones(places, corners, bounds.preferred()), borders, bounds, simplify);
        return relaxed.stream()
                .map(path -> path.bead() < bounds.fixedBeads() ? path : WidthGradient.limit(path, bounds.maxGradient()))
                .toList();
    }

    private static List<Toolpath> relax(
            List<Toolpath> paths, Zones zones, List<Outline> borders, Bounds bounds, UnaryOperator<Toolpath> simplify) {
        Discs discs = new Discs(DISCS_PER_ZONE * zones.count());
        Straights straights = new Straights(discs, zones.count());
        Sampling sampling = new Sampling(bounds, zones, discs, straights);
        List<List<Sampling.Stretch>> stretches =
                paths.stream().map(sampling::add).toList();
        for (Outline border : borders) {
            Outline.rings(border.geometry()).forEach(ring -> sampling.add(border(ring)));
        }
        discs.rememberStart();
        straights.measure();
        new Relaxation(discs, straights, bounds).run();
        new Confinement(discs, straights, bounds).run();
        Splicing splicing = new Splicing(discs, simplify);
        return IntStream.range(0, paths.size())
                .mapToObj(i -> splicing.splice(paths.get(i), stretches.get(i)))
                .toList();
    }

    private static Toolpath border(Coordinate[] ring) {
        Toolpath.Builder border = new Toolpath.Builder();
        for (int i = 1; i < ring.length; i++) {
            border.add(ring[i].x, ring[i].y, 0);
        }
        return border.build(true, Discs.BORDER);
    }

    static void note(Toolpath path, int site, DoubleList places) {
        places.add(path.x(site));
        places.add(path.y(site));
    }
}
