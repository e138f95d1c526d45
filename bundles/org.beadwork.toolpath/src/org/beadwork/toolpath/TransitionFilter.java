package org.beadwork.toolpath;

import org.beadwork.geometry.util.IntList;

/**
 * Removes the anchors round a short region whose count is undone again at once, and an anchor that is too near the
 * end of the centre for its ramp to fit. The region takes the count of its surroundings.
 */
final class TransitionFilter {
    private final MarkedSkeleton skeleton;
    private final CheckedScheme scheme;
    private final RegionWalk walk;

    TransitionFilter(MarkedSkeleton skeleton, CheckedScheme scheme) {
        this.skeleton = skeleton;
        this.scheme = scheme;
        walk = new RegionWalk(skeleton);
    }

    void filter(IntList anchors, double distanceMm) {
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

    private boolean isLive(int anchor) {
        return skeleton.startsAtAnchor(skeleton.graph.leaving(anchor));
    }

    /** Dissolves the region that h leads into, if it ends within the limit and borders on no third count. */
    private boolean dissolve(int h, double limitMm, boolean needsSecondAnchor) {
        int surrounding = skeleton.count(skeleton.graph.turn(h));
        // However small a feature is, it is not filtered away altogether.
        if (surrounding == 0) {
            return false;
        }
        boolean secondAnchor = false;
        for (walk.start(h); walk.advance(); walk.goOn()) {
            if (walk.endDistance() >= limitMm) {
                return false;
            }
            if (walk.endsAtAnchor()) {
                if (skeleton.count(skeleton.graph.next(walk.halfEdge())) != surrounding) {
                    return false;
                }
                secondAnchor = true;
            }
        }
        if (needsSecondAnchor && !secondAnchor) {
            return false;
        }
        walk.setCount(surrounding);
        return true;
    }
}
