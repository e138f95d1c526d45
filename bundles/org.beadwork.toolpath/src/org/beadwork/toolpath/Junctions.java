package org.beadwork.toolpath;

import java.util.Optional;
import org.beadwork.geometry.Grid;

/**
 * Shapes the ends of open paths. In the paper an end retreats from a junction, and that is all. An end that will be
 * refitted also tapers, as a narrower cap leaves smaller gaps between the beads that close round it.
 */
final class Junctions {
    // All in preferred widths.
    private static final double TAPER_LENGTH = 0.8;
    /** The least that the outer bead retreats, to keep a short strut or rib from being left out as a crumb. */
    private static final double LEAST_RETREAT = 0.25;

    private static final double ADVANCE = 0.5;

    /** What an end of a path runs into. */
    enum End {
        /** The end of its feature. */
        FREE,
        /** The wedge between two beads that close in at a transition. */
        WEDGE,
        /** Two other strands, which are joined. */
        JUNCTION
    }

    private final double paperRetreat;
    private final double width;
    private final double tipWidth;
    private final double minLength;
    private final int firstRefitted;

    /** @param firstRefitted the first bead, from the outline, that will be refitted */
    Junctions(CheckedScheme scheme, MethodSettings settings, int firstRefitted) {
        paperRetreat = scheme.retreat();
        width = scheme.preferredWidth();
        tipWidth = settings.minWidth();
        minLength = settings.minPathLength() == 0 ? 0 : settings.minPathLength() + 2 * settings.simplifyPosition();
        this.firstRefitted = firstRefitted;
    }

    /** The paper joins any two strands; with refit, the choice also looks at the face and at the number of paths. */
    boolean choosesPairs() {
        return firstRefitted < Integer.MAX_VALUE;
    }

    /** Gives nothing if the retreats use the path up. */
    Optional<Toolpath> shape(Toolpath path, End start, End end) {
        Toolpath shaped = path;
        if (start == End.JUNCTION || end == End.JUNCTION) {
            double length = path.length();
            double from = start == End.JUNCTION ? paperRetreat * path.width(0) : 0;
            double back = end == End.JUNCTION ? paperRetreat * path.width(path.size() - 1) : 0;
            double share = retreatShare(path, length, from + back);
            if (share * (from + back) >= length) {
                return Optional.empty();
            }
            shaped = path.between(share * from, length - share * back);
        }
        // An outer bead that ends at a junction may be all that holds a strut on, so it keeps its width.
        boolean tapers = path.bead() >= Math.max(1, firstRefitted);
        return Optional.of(tapers ? taper(taper(shaped, start).reversed(), end).reversed() : shaped);
    }

    private double retreatShare(Toolpath path, double length, double retreats) {
        double spare = (length - minLength) / retreats;
        return path.bead() == 0 && minLength > 0 && spare < 1 && spare * paperRetreat >= LEAST_RETREAT ? spare : 1;
    }

    /** Narrows the path towards its start. */
    private Toolpath taper(Toolpath path, End start) {
        double length = path.length();
        double advance = start == End.WEDGE ? ADVANCE * width : 0;
        double cut = Math.min(TAPER_LENGTH * width - advance, length / 2);
        if (start == End.FREE || cut < Grid.STEP_MM) {
            return path;
        }
        Toolpath rest = path.between(cut, length);
        double ahead = advance / Math.max(cut, advance);
        Toolpath.Builder tapered = new Toolpath.Builder()
                .add(
                        path.x(0) + ahead * (path.x(0) - rest.x(0)),
                        path.y(0) + ahead * (path.y(0) - rest.y(0)),
                        Math.min(tipWidth, path.width(0)));
        for (int i = 0; i < rest.size(); i++) {
            tapered.add(rest, i);
        }
        return tapered.build(false, path.bead());
    }
}
