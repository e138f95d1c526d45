package org.beadwork.patterns;

import java.util.ArrayList;
import java.util.List;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.ChangedValues;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.EdgeDistance;
import org.beadwork.geometry.Outline;
import org.beadwork.toolpath.CornerShape;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.Toolpath;
import org.beadwork.toolpath.ToolpathGenerator;
import org.beadwork.toolpath.counts.BeadCounts;
import org.beadwork.toolpath.scheme.CheckedScheme;
import org.beadwork.toolpath.settings.MethodSettings;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Splits a region between adaptive beads, where it is too narrow for lines, and the rest. */
final class Slivers {
    /** The room round a bead's end is a polygon of this many sides for each quarter turn. */
    private static final int QUADRANT_SIDES = 2;

    /** Sparse infill only has to reach the walls, so the curved edges of its skeleton may be cut into pieces this long. */
    private static final double ROUGH_DISCRETISATION_MM = 1.5;

    private Slivers() {}

    /** The interior of the result is where the middles of lines of the given width may run. */
    static Fill splitOff(Outline area, double lineWidth, double widestMm, double insetWidths, Values values) {
        SliverScheme scheme = new SliverScheme(lineWidth, Math.min(lineWidth, Widths.min(values)), widestMm);
        return new ToolpathGenerator(new CheckedScheme("slivers", scheme, lineWidth), values)
                .begin(area)
                .quantise(BeadCounts.NONE)
                .finish(insetWidths * lineWidth, CornerShape.POINTED)
                .fill();
    }

    /**
     * The same for sparse infill, which only has to reach the walls. An island with no narrow place is just shrunk, and
     * the skeleton of any other may be coarse.
     */
    static Fill splitOffRoughly(Geometry area, double lineWidth, double insetWidths, Values values) {
        double widestMm = Widths.max(values);
        double neckMm = Math.min(2 * widestMm, SliverScheme.LINES * lineWidth);
        Outline.Sorted islands = Outline.of(area).sorted(island -> Necks.any(island, neckMm));
        Geometry shrunk = Areas.roughOffset(islands.failed().geometry(), -insetWidths * lineWidth);
        if (islands.passed().isEmpty()) {
            return new Fill(List.of(), Outline.of(shrunk));
        }
        Fill narrow = splitOff(
                islands.passed(),
                lineWidth,
                widestMm,
                insetWidths,
                ChangedValues.of(values, MethodSettings.DISCRETISATION, ROUGH_DISCRETISATION_MM));
        if (shrunk.isEmpty()) {
            return narrow;
        }

        List<Polygon> rooms = new ArrayList<>(narrow.interior().islands());
        rooms.addAll(Outline.polygons(shrunk));
        return new Fill(narrow.paths(), Outline.of(Areas.of(rooms)));
    }

    /** A sliver's beads end where the lines' region begins. In a skin the lines must keep off them, as off a wall. */
    static Fill keptApart(Fill split, double insetMm, double width) {
        if (split.paths().isEmpty() || split.interior().isEmpty()) {
            return split;
        }
        Geometry lines = split.interior().geometry();
        EdgeDistance edge = new EdgeDistance(lines, 2 * width);
        List<Geometry> taken = new ArrayList<>();
        for (Toolpath bead : split.paths()) {
            for (int site = 0; site < bead.size() && !bead.isShorterThan(width); site++) {
                double reachMm = bead.width(site) / 2 + insetMm;
                if (edge.outside(bead.x(site), bead.y(site)) < Math.min(reachMm, width) / 2) {
                    taken.add(Outline.FACTORY.createPoint(bead.position(site)).buffer(reachMm, QUADRANT_SIDES));
                }
            }
        }
        return taken.isEmpty()
                ? split
                : new Fill(split.paths(), Outline.of(Areas.difference(lines, Areas.union(taken))));
    }
}
