package org.beadwork.toolpath.counts;

import org.beadwork.geometry.util.IntList;
import org.beadwork.toolpath.centre.MarkedSkeleton;
import org.beadwork.toolpath.scheme.CheckedScheme;
import org.beadwork.toolpath.settings.MethodSettings;

/**
 * Removes the anchors round a short region whose count is undone again at once, and an anchor that is too near the
 * end of the centre for its ramp to fit. The region takes the count of its surroundings.
 */
public final class TransitionFilter {
    /** Infill may be carried on through room that is this much too narrow for a bead, to save starts. In preferred widths. */
    private static final double SQUEEZE_WIDTHS = 0.125;

    /** A pocket of infill whose centre is shorter than this, in preferred widths, has no room for a line. */
    private static final double POCKET_WIDTHS = 2;

    /** A centre bead grows at its ramps, so only a stretch under this share of the shortest path is sure to be a crumb. */
    private static final double CRUMB_SHARE = 0.75;

    private final MarkedSkeleton skeleton;
    private final CheckedScheme scheme;
    private final RegionWalk walk;

    private final MethodSettings settings;

    public TransitionFilter(MarkedSkeleton skeleton, CheckedScheme scheme, MethodSettings settings) {
        this.settings = settings;
        this.skeleton = skeleton;
        this.scheme = scheme;
        walk = new RegionWalk(skeleton);
    }

    public void filter(IntList anchors) {
        double distanceMm = settings.filterDistance();
        for (int i = 0; i < anchors.size(); i++) {
            if (isLive(anchors.get(i))) {
                Ramp ramp = Ramp.at(anchors.get(i), skeleton, scheme);
                if (!dissolve(ramp.up(), distanceMm, true)) {
                    dissolve(ramp.down(), distanceMm, true);
                }
            }
        }
        for (int i = 0; i < anchors.size(); i++) {
            if (isLive(anchors.get(i))) {
                Ramp ramp = Ramp.at(anchors.get(i), skeleton, scheme);
                if (!dissolve(ramp.up(), ramp.aboveMm(), false)) {
                    dissolve(ramp.down(), ramp.belowMm(), false);
                }
            }
        }
    }

    /**
     * Dissolves each stretch of the centre whose one more bead, or whose infill, is too short to be printed and would leave
     * a hole. The beads on either side take up its room, as far as their scheme lets them.
     */
    public void takeUpCrumbs(IntList anchors) {
        for (int i = 0; i < anchors.size(); i++) {
            if (isLive(anchors.get(i))) {
                int up = Ramp.at(anchors.get(i), skeleton, scheme).up();
                int surrounding = skeleton.count(skeleton.graph.turn(up));
                if (surrounding > 0
                        && surrounding % 2 == 0
                        && mayDissolve(up, surrounding, longestCrumbMm(surrounding + 1), false)
                        && fillsRegion(surrounding)) {
                    walk.setCount(surrounding);
                }
            }
        }
    }

    private double longestCrumbMm(int count) {
        return scheme.leavesInfill(count)
                ? POCKET_WIDTHS * scheme.preferredWidth()
                : CRUMB_SHARE * settings.minPathLength();
    }

    /** Whether the count is near enough to the right one at the end of h. */
    private boolean isNearEnough(int count, int h) {
        double error = settings.filterError();
        double diameter = skeleton.diameter(skeleton.graph.to(h));
        return Double.isInfinite(error)
                || (count >= scheme.beadCount(Math.max(0, diameter - error))
                        && count <= scheme.beadCount(diameter + error));
    }

    private boolean isLive(int anchor) {
        return skeleton.startsAtAnchor(skeleton.graph.leaving(anchor));
    }

    /** Dissolves the region that h leads into, if it ends within the limit and borders on no third count. */
    private boolean dissolve(int h, double limitMm, boolean needsSecondAnchor) {
        int surrounding = skeleton.count(skeleton.graph.turn(h));
        // However small a feature is, it is not filtered away altogether.
        boolean dissolves = surrounding > 0 && mayDissolve(h, surrounding, limitMm, needsSecondAnchor);
        if (dissolves) {
            walk.setCount(surrounding);
        }
        return dissolves;
    }

    private boolean mayDissolve(int h, int surrounding, double limitMm, boolean needsSecondAnchor) {
        boolean secondAnchor = false;
        for (walk.start(h); walk.advance(); walk.goOn()) {
            if (walk.endDistance() >= limitMm || (needsSecondAnchor && !isNearEnough(surrounding, walk.halfEdge()))) {
                return false;
            }
            if (walk.endsAtAnchor()) {
                if (skeleton.count(skeleton.graph.next(walk.halfEdge())) != surrounding) {
                    return false;
                }
                secondAnchor = true;
            }
        }
        return !needsSecondAnchor || (secondAnchor && fillsRegion(surrounding));
    }

    /** The dearest test, and so the last. */
    private boolean fillsRegion(int count) {
        return Double.isInfinite(settings.filterError())
                || walk.allReached(h -> fills(count, skeleton.diameter(skeleton.graph.to(h))));
    }

    /** Infill takes up any room, but the narrowest bead would overfill less than its own width. */
    private boolean fills(int count, double diameter) {
        return scheme.fills(count, diameter)
                && (!scheme.leavesInfill(count)
                        || scheme.widths(count, diameter)[count / 2]
                                >= settings.minWidth() - SQUEEZE_WIDTHS * scheme.preferredWidth());
    }
}
