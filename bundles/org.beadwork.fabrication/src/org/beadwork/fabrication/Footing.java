package org.beadwork.fabrication;

import java.util.List;
import org.beadwork.geometry.EdgeDistance;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.SegmentTree;
import org.beadwork.toolpath.Toolpath;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The layer below, as the beads that are laid on it meet it. It serves many threads. */
public final class Footing {
    /** The bed holds everything. */
    public static final Footing BED = new Footing(null, new SegmentTree(List.of()), 1);

    /** Distances from the edge are known up to this many widths. */
    private static final double REACH_WIDTHS = 2;

    /** A bead in the air is pulled straight between its holds. It may be this many widths off that line. */
    private static final double SLACK_WIDTHS = 2;

    private final @Nullable EdgeDistance edge;
    private final SegmentTree segments;
    private final double width;

    private Footing(@Nullable EdgeDistance edge, SegmentTree segments, double width) {
        this.segments = segments;
        this.edge = edge;
        this.width = width;
    }

    public static Footing of(Outline below, double width) {
        return new Footing(
                new EdgeDistance(below.geometry(), REACH_WIDTHS * width),
                new SegmentTree(Outline.rings(below.geometry())),
                width);
    }

    public boolean holds(Coordinate point) {
        return edge == null || edge.contains(point.x, point.y);
    }

    /** How far past the edge a point lies, up to two widths; negative on the layer below. */
    public double beyond(double x, double y) {
        return edge == null ? Double.NEGATIVE_INFINITY : edge.outside(x, y);
    }

    /** The share of a bead's width that has nothing under it, from 0 to 1. */
    public double overhang(double x, double y, double beadWidth) {
        double share = 0.5 + beyond(x, y) / Math.min(beadWidth, 2 * REACH_WIDTHS * width);
        return share > 0 ? Math.min(1, share) : 0;
    }

    /** Whether a straight line keeps further than a margin from the edge, on whichever side. */
    public boolean isClearOfEdge(Coordinate from, Coordinate to, double marginMm) {
        return !segments.comesNear(from, to, marginMm);
    }

    /**
     * The middle of each stretch of a path that would not stay where it is laid: one that turns in the air, or that
     * runs far into the air and ends there.
     */
    public List<Coordinate> loosePlaces(Toolpath path) {
        return looseStretches(path, SLACK_WIDTHS * width, Double.POSITIVE_INFINITY).stream()
                .map(points -> points.get(points.size() / 2))
                .toList();
    }

    /** The {@link LooseStretches} of a path that has only this layer to hold it. */
    public List<List<Coordinate>> looseStretches(Toolpath path, double slackMm, double longestMm) {
        Toolpath dense = path.subdivided(width);
        return LooseStretches.of(dense, i -> overhang(dense.x(i), dense.y(i), dense.width(i)) < 1, slackMm, longestMm);
    }
}
