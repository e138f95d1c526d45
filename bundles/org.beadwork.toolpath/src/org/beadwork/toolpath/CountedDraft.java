package org.beadwork.toolpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.IntList;
import org.beadwork.toolpath.beadings.BeadingPropagation;
import org.beadwork.toolpath.beadings.Beadings;
import org.beadwork.toolpath.centre.MarkedSkeleton;
import org.beadwork.toolpath.counts.BeadCounts;
import org.beadwork.toolpath.counts.TransitionRamps;
import org.beadwork.toolpath.paths.BeadSites;
import org.beadwork.toolpath.paths.Chaining;
import org.beadwork.toolpath.paths.Crumbs;
import org.beadwork.toolpath.paths.Interior;
import org.beadwork.toolpath.paths.Joining;
import org.beadwork.toolpath.paths.Junctions;
import org.beadwork.toolpath.paths.Simplification;
import org.beadwork.toolpath.paths.Strand;
import org.beadwork.toolpath.refit.Refit;
import org.beadwork.toolpath.scheme.CheckedScheme;
import org.beadwork.toolpath.settings.MethodSettings;
import org.locationtech.jts.geom.Coordinate;

/** A layer whose bead counts are settled. The rest of the method needs no other layer. */
public final class CountedDraft {
    /** An island's skeleton, and the nodes at which its count changes. */
    record Island(MarkedSkeleton skeleton, IntList anchors) {}

    /** The finished layer, and its skeleton with all the nodes that the last step added, to draw. */
    public static final class Finished {
        private final Fill fill;
        private final List<Island> islands;

        private Finished(Fill fill, List<Island> islands) {
            this.fill = fill;
            this.islands = islands;
        }

        public Fill fill() {
            return fill;
        }

        public Stages stages() {
            return Stages.of(islands.stream().map(Island::skeleton).toList());
        }
    }

    private final Outline outline;
    private final CheckedScheme scheme;
    private final MethodSettings settings;
    private final List<Island> islands;
    private final BeadCounts counts;

    CountedDraft(
            Outline outline, CheckedScheme scheme, MethodSettings settings, List<Island> islands, BeadCounts counts) {
        this.outline = outline;
        this.scheme = scheme;
        this.settings = settings;
        this.islands = islands;
        this.counts = counts;
    }

    /** For the layer above. */
    public BeadCounts counts() {
        return counts;
    }

    /**
     * Turns the counts into paths.
     *
     * @param insetMm by how much to shrink the interior: to the region for the middle of an infill line, say
     */
    public Finished finish(double insetMm, CornerShape corners) {
        Simplification simplification = new Simplification(settings.simplifyPosition(), settings.simplifyWidth());
        int fixedBeads = fixedBeads();
        Junctions junctions = new Junctions(scheme, settings, fixedBeads);
        List<Toolpath> paths = new ArrayList<>();
        Crumbs crumbs = new Crumbs(settings, scheme.preferredWidth(), fixedBeads);
        List<Coordinate[]> rings = new ArrayList<>();
        for (Island counted : islands) {
            MarkedSkeleton skeleton = counted.skeleton;
            var ramps = TransitionRamps.build(skeleton, counted.anchors, scheme);
            Beadings beadings = BeadingPropagation.propagate(skeleton, scheme, ramps, settings.minWidth());
            if (settings.outerInset() > 0) {
                beadings.insetOuterBeads(settings.outerInset());
            }
            BeadSites sites = new BeadSites(skeleton, beadings);
            List<Toolpath> island = new ArrayList<>();
            List<Strand> strands = Chaining.chain(sites, simplification, island::add);
            Joining.join(strands, sites, junctions, simplification, island::add);
            island.replaceAll(path -> path.withBead(settings.firstBead() + path.bead()));
            paths.addAll(crumbs.sortOut(island));
            Interior.trace(sites, insetMm, ring -> rings.add(coordinates(simplification.simplify(ring))));
        }
        Outline interior = rings.isEmpty() ? Outline.EMPTY : Outline.of(rings, FillRule.NON_ZERO);
        if (fixedBeads < Integer.MAX_VALUE) {
            Refit.Bounds bounds = new Refit.Bounds(
                    scheme.preferredWidth(),
                    settings.minWidth(),
                    settings.maxWidth(),
                    settings.maxWidthGradient(),
                    fixedBeads,
                    settings.simplifyPosition(),
                    corners);
            List<Toolpath> fitted =
                    Refit.refit(paths, crumbs.leftOut(), List.of(outline, interior), bounds, simplification::simplify);
            for (int i = 0; i < paths.size(); i++) {
                Toolpath path = fitted.get(i);
                // Refitting cuts corners, which must not leave a crumb.
                paths.set(i, path.isShorterThan(settings.minPathLength()) ? paths.get(i) : path);
            }
        }
        return new Finished(new Fill(paths, interior), islands);
    }

    /** How many beads, from the outline inward, are not refitted. */
    private int fixedBeads() {
        return settings.refit() ? Math.max(scheme.fixedBeads(), settings.outerInset() > 0 ? 1 : 0) : Integer.MAX_VALUE;
    }

    private static Coordinate[] coordinates(Toolpath ring) {
        Coordinate[] points = new Coordinate[ring.size()];
        Arrays.setAll(points, ring::position);
        return points;
    }
}
