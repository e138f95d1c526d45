package org.beadwork.toolpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.IntList;
import org.beadwork.skeleton.Trapezoidation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** Fills outlines with beads of varying width. It holds no state, so one generator serves many threads. */
public final class ToolpathGenerator {
    private static final Parameter DISCRETISATION =
            Parameter.number("discretisation", "mm", 0.01, 2, 0.2, "Longest piece of a curved skeleton edge.");
    private static final Parameter TRANSITION_FILTER = Parameter.number(
            "transition-filter", "mm", 0, 100, 1, "A change of bead count that is undone within this is left out.");
    private static final Parameter SIMPLIFY_POSITION =
            Parameter.number("simplify-position", "mm", 0.0001, 0.1, 0.003, "How far simplification may move a path.");
    private static final Parameter SIMPLIFY_WIDTH =
            Parameter.number("simplify-width", "mm", 0.0001, 0.1, 0.005, "How much simplification may change a width.");

    public static final List<Parameter> PARAMETERS =
            List.of(DISCRETISATION, TRANSITION_FILTER, SIMPLIFY_POSITION, SIMPLIFY_WIDTH);

    private final CheckedScheme scheme;
    private final double discretisationMm;
    private final double transitionFilterMm;
    private final double simplifyPositionMm;
    private final double simplifyWidthMm;

    public ToolpathGenerator(CheckedScheme scheme, Values values) {
        this.scheme = scheme;
        discretisationMm = values.number(DISCRETISATION);
        transitionFilterMm = values.number(TRANSITION_FILTER);
        simplifyPositionMm = values.number(SIMPLIFY_POSITION);
        simplifyWidthMm = values.number(SIMPLIFY_WIDTH);
    }

    public CheckedScheme scheme() {
        return scheme;
    }

    /**
     * @throws SchemeException if the scheme breaks its contract
     * @throws org.beadwork.skeleton.SkeletonException if the skeleton fails its check
     */
    public Fill fill(Outline outline) {
        return fill(outline, 0);
    }

    /** The same, with the interior shrunk by an inset: the region for the middle of an infill line. */
    public Fill fill(Outline outline, double insetMm) {
        List<Toolpath> paths = new ArrayList<>();
        List<Coordinate[]> interior = new ArrayList<>();
        Simplification simplification = new Simplification(simplifyPositionMm, simplifyWidthMm);
        Consumer<Toolpath> finish = path -> paths.add(simplification.simplify(path));
        for (Polygon island : outline.islands()) {
            Sites sites = placeSites(island);
            Joining.join(Chaining.chain(sites, finish), sites, scheme.retreat(), finish);
            Interior.trace(sites, insetMm, ring -> interior.add(coordinates(simplification.simplify(ring))));
        }
        return new Fill(paths, interior.isEmpty() ? Outline.EMPTY : Outline.of(interior, FillRule.NON_ZERO));
    }

    private Sites placeSites(Polygon island) {
        Trapezoidation graph = Trapezoidation.of(island, discretisationMm, scheme.maxBisectorAngleRadians());
        MarkedSkeleton skeleton = CentreMarking.mark(graph, scheme);
        IntList anchors = Quantisation.quantise(skeleton, scheme);
        new TransitionFilter(skeleton, scheme).filter(anchors, transitionFilterMm);
        var ramps = TransitionRamps.build(skeleton, anchors, scheme);
        return new Sites(graph, BeadingPropagation.propagate(skeleton, scheme, ramps));
    }

    private static Coordinate[] coordinates(Toolpath ring) {
        Coordinate[] points = new Coordinate[ring.size()];
        Arrays.setAll(points, i -> new Coordinate(ring.x(i), ring.y(i)));
        return points;
    }
}
