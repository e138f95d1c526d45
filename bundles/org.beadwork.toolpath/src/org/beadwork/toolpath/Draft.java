package org.beadwork.toolpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.IntList;
import org.beadwork.skeleton.Trapezoidation;
import org.beadwork.toolpath.refit.Refit;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/**
 * One layer on its way through the method, in three steps: skeleton and marking, counts, paths. Only the short middle
 * step needs the layer below, so the other two can run for many layers at once.
 */
public final class Draft {
    private final Outline outline;
    private final CheckedScheme scheme;
    private final MethodSettings settings;
    private final List<MarkedSkeleton> skeletons = new ArrayList<>();
    private final List<IntList> anchors = new ArrayList<>();

    Draft(Outline outline, CheckedScheme scheme, MethodSettings settings) {
        this.outline = outline;
        this.scheme = scheme;
        this.settings = settings;
        for (Polygon island : outline.islands()) {
            Trapezoidation graph =
                    Trapezoidation.of(island, settings.discretisation(), scheme.maxBisectorAngleRadians());
            skeletons.add(CentreMarking.mark(graph, scheme));
        }
    }

    /** Settles the bead counts. Call it once, before {@link #finish}. Returns the counts for the layer above. */
    public BeadCounts quantise(BeadCounts below) {
        BeadCounts counts = new BeadCounts();
        for (MarkedSkeleton skeleton : skeletons) {
            IntList found = Quantisation.quantise(skeleton, scheme, below, settings.hysteresis());
            new TransitionFilter(skeleton, scheme, settings).filter(found);
            counts.note(skeleton, scheme, settings.hysteresis());
            anchors.add(found);
        }
        return counts;
    }

    /**
     * Turns the counts into paths.
     *
     * @param insetMm by how much to shrink the interior: to the region for the middle of an infill line, say
     */
    public Fill finish(double insetMm) {
        Simplification simplification = new Simplification(settings.simplifyPosition(), settings.simplifyWidth());
        int fixedBeads = fixedBeads();
        Junctions junctions = new Junctions(scheme, settings, fixedBeads);
        List<Toolpath> paths = new ArrayList<>();
        Crumbs crumbs = new Crumbs(settings, scheme.preferredWidth(), fixedBeads);
        List<Coordinate[]> rings = new ArrayList<>();
        for (int i = 0; i < skeletons.size(); i++) {
            MarkedSkeleton skeleton = skeletons.get(i);
            var ramps = TransitionRamps.build(skeleton, anchors.get(i), scheme);
            Beadings beadings = BeadingPropagation.propagate(skeleton, scheme, ramps, settings.minWidth());
            if (settings.outerInset() > 0) {
                beadings.insetOuterBeads(settings.outerInset());
            }
            Sites sites = new Sites(skeleton, beadings);
            List<Toolpath> island = new ArrayList<>();
            List<Strand> strands = Chaining.chain(sites, simplification, island::add);
            Joining.join(strands, sites, junctions, simplification, island::add);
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
                    settings.simplifyPosition());
            List<Toolpath> fitted =
                    Refit.refit(paths, crumbs.leftOut(), List.of(outline, interior), bounds, simplification::simplify);
            for (int i = 0; i < paths.size(); i++) {
                Toolpath path = fitted.get(i);
                // Refitting cuts corners, which must not leave a crumb.
                paths.set(i, path.isShorterThan(settings.minPathLength()) ? paths.get(i) : path);
            }
        }
        return new Fill(paths, interior);
    }

    /** The skeleton as it stands, to draw. After {@link #finish} it has all its nodes. */
    public Stages stages() {
        return Stages.of(skeletons);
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
