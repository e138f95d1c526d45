package org.beadwork.toolpath.refit;

import java.util.List;
import java.util.stream.IntStream;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.DoubleList;
import org.beadwork.toolpath.Toolpath;

/**
 * Closes the gaps and overlaps at corners, junctions and ends.
 *
 * <ol>
 *   <li>{@link CornerRounding} rounds each inner corner, and widens the bead through it.
 *   <li>{@link Discs} samples the beads finely round every such spot.
 *   <li>{@link Relaxation} moves and sizes each of those discs until it touches its neighbours on both sides.
 * </ol>
 *
 * Away from these spots nothing changes, and the outer bead's corners and free ends stay where they are.
 */
public final class Refit {
    /**
     * What the beads must keep to, in millimetres.
     *
     * @param maxGradient the most that a width may change for each unit of length
     * @param fixedBeads how many beads, from the outline inward, are left as they are
     */
    public record Bounds(double preferred, double minWidth, double maxWidth, double maxGradient, int fixedBeads) {
        public Bounds {
            // With no limit, a disc would grow into any hollow that it meets.
            maxWidth = Double.isFinite(maxWidth) ? maxWidth : 1.5 * preferred;
        }
    }

    /** A generous guess, so that the arrays seldom have to grow. */
    private static final int DISCS_PER_SPOT = 32;

    private Refit() {}

    /**
     * Refits the paths of one layer.
     *
     * @param crumbs paths that were left out, whose room the others take over
     * @param borders regions whose edges no bead should cross
     * @return for each of the given paths, itself or a changed one that is not yet simplified
     */
    public static List<Toolpath> refit(
            List<Toolpath> paths, List<Toolpath> crumbs, List<Outline> borders, Bounds bounds) {
        DoubleList places = new DoubleList();
        CornerRounding rounding = new CornerRounding(bounds, places);
        List<Toolpath> rounded = paths.stream().map(rounding::round).toList();
        for (Toolpath path : paths) {
            if (!path.isClosed()) {
                note(path, 0, places);
                note(path, path.size() - 1, places);
            }
        }
        crumbs.forEach(crumb -> note(crumb, crumb.size() / 2, places));
        if (places.size() == 0) {
            return rounded;
        }
        Spots spots = new Spots(places, bounds.preferred());
        int sites = rounded.stream().mapToInt(Toolpath::size).sum();
        Discs discs = new Discs(bounds, spots, sites + sites / 4 + DISCS_PER_SPOT * places.size() / 2);
        rounded.forEach(discs::addPath);
        borders.forEach(border -> Outline.rings(border.geometry()).forEach(discs::addBorder));
        discs.rememberStart();
        new Relaxation(discs, spots, bounds).run();
        return IntStream.range(0, paths.size())
                .mapToObj(i -> discs.path(i, rounded.get(i)))
                .toList();
    }

    static void note(Toolpath path, int site, DoubleList places) {
        places.add(path.x(site));
        places.add(path.y(site));
    }
}
