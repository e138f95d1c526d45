package org.beadwork.toolpath;

import java.util.ArrayList;
import java.util.List;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.IntList;
import org.beadwork.skeleton.Trapezoidation;
import org.beadwork.toolpath.centre.CentreMarking;
import org.beadwork.toolpath.centre.MarkedSkeleton;
import org.beadwork.toolpath.counts.BeadCounts;
import org.beadwork.toolpath.counts.Quantisation;
import org.beadwork.toolpath.counts.Summits;
import org.beadwork.toolpath.counts.TransitionFilter;
import org.beadwork.toolpath.scheme.CheckedScheme;
import org.beadwork.toolpath.settings.MethodSettings;
import org.locationtech.jts.geom.Polygon;

/**
 * A layer whose skeleton is built and marked: the first of three phases of filling it. Each phase gives the type that has
 * the next, and is spent by it. Only the short second one needs the layer below, so the others can run for many layers at
 * once.
 */
public final class Draft {
    private final Outline outline;
    private final CheckedScheme scheme;
    private final MethodSettings settings;
    private final List<MarkedSkeleton> skeletons = new ArrayList<>();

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

    /** Settles the bead counts. */
    public CountedDraft quantise(BeadCounts below) {
        BeadCounts counts = new BeadCounts();
        List<CountedDraft.Island> islands = new ArrayList<>();
        for (MarkedSkeleton skeleton : skeletons) {
            IntList anchors = Quantisation.quantise(skeleton, scheme, below, settings.hysteresis());
            TransitionFilter filter = new TransitionFilter(skeleton, scheme, settings);
            filter.filter(anchors);
            if (settings.refit() && scheme.fixedBeads() < Integer.MAX_VALUE) {
                filter.takeUpCrumbs(anchors);
                Summits.makeEven(skeleton, scheme, settings.minPathLength());
            }
            counts.note(skeleton, scheme, settings.hysteresis());
            islands.add(new CountedDraft.Island(skeleton, anchors));
        }
        return new CountedDraft(outline, scheme, settings, islands, counts);
    }
}
