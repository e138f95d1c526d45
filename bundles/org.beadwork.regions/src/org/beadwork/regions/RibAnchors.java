package org.beadwork.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Outline;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Extends the first skin over sparse infill to the next rib on either side, so that its lines turn on a rib and not
 * in the air between two.
 *
 * <pre>
 *   ══╤══════╤══   rib
 *     │ ,--. │
 *     │( skin)│    the skin's lines run up and down
 *   ══╡ `--' ╞══   rib
 *     └══════┘     ... and end on the outermost ribs
 * </pre>
 */
public final class RibAnchors {
    /** Skin that reaches no more than this many widths past solid ground is held well enough by that. */
    private static final double SELF_SUPPORTING_WIDTHS = 1;

    private final Ribs ribs;
    private final double width;

    public RibAnchors(Ribs ribs, double width) {
        this.ribs = ribs;
        this.width = width;
    }

    /** Whether the gaps between the ribs are wide enough to need bridging. */
    boolean areNeeded() {
        return ribs.spacingMm() - width > SELF_SUPPORTING_WIDTHS * width;
    }

    /**
     * Returns the regions to bridge, not clipped to the interior.
     *
     * @param overInfill the skin that has sparse infill under it
     */
    public List<Region> regions(Geometry overInfill, Geometry interior) {
        double margin = SELF_SUPPORTING_WIDTHS * width / 2;
        Geometry core = core(overInfill, width);
        if (core.isEmpty()) {
            return List.of();
        }
        if (Double.isInfinite(ribs.spacingMm())) {
            return fromWallToWall(core, interior, margin);
        }
        List<Polygon> parts = Outline.polygons(Areas.roughOffset(core, margin));
        return List.of(
                ribs instanceof Ribs.Parallel parallel
                        ? fromRibToRib(parts, parallel)
                        : CurveAnchors.region(
                                parts, ((Ribs.Curved) ribs).curves().get(), interior, width));
    }

    /** What is left of some skin once its self-supporting edge is taken off. */
    private static Geometry core(Geometry skin, double width) {
        Geometry wide = Areas.filter(skin, part -> part.getArea() > width * width);
        return Areas.roughOffset(wide, -SELF_SUPPORTING_WIDTHS * width / 2);
    }

    /**
     * The same as {@link #regions}, over a layer that modifiers have divided among several kinds of infill. Each line runs
     * on to the first rib, skin or wall that it meets, in whichever of them that is.
     *
     * @param solid covers the skin of the layer below
     */
    static List<Region> overMixedInfill(
            Geometry overInfill, List<Regions.Infill> below, Geometry solid, Geometry interior, double width) {
        Geometry core = core(overInfill, width);
        if (core.isEmpty()) {
            return List.of();
        }
        List<List<Coordinate>> holds = new ArrayList<>();
        // A line must end on the skin below, and not just at its edge.
        Outline.rings(Areas.offset(solid, -width)).forEach(ring -> holds.add(List.of(ring)));
        below.forEach(infill -> holds.addAll(infill.ribs().within(Areas.offset(infill.area(), -width / 2))));
        List<Polygon> parts = Outline.polygons(Areas.roughOffset(core, SELF_SUPPORTING_WIDTHS * width / 2));
        return List.of(CurveAnchors.shortestSpans(parts, holds, interior, width));
    }

    private Region fromRibToRib(List<Polygon> parts, Ribs.Parallel parallel) {
        Heading lines = parallel.heading().turned();
        List<Geometry> cells = new ArrayList<>();
        parts.forEach(part -> addCells(part, lines, parallel.offsetMm(), cells));
        return new Region(Region.Role.OVER_INFILL, lines.toPlane(Areas.union(cells)), lines);
    }

    /** Adds rectangles, along and across the lines, each from one rib to the next and as wide as some lines. */
    private void addCells(Polygon part, Heading lines, double offsetMm, List<Geometry> cells) {
        Map<Integer, TreeSet<Integer>> linesByGap = new TreeMap<>();
        for (Hatch.Piece piece : new Hatch(part, lines, width, 0).pieces()) {
            int last = (int) Math.ceil((lines.along(piece.to()) - offsetMm - width) / ribs.spacingMm());
            int first = (int) Math.floor((lines.along(piece.from()) - offsetMm + width) / ribs.spacingMm());
            for (int gap = first; gap < last; gap++) {
                linesByGap.computeIfAbsent(gap, key -> new TreeSet<>()).add(piece.line());
            }
        }
        linesByGap.forEach((gap, crossing) -> {
            for (int first : crossing) {
                if (!crossing.contains(first - 1)) {
                    int last = first;
                    while (crossing.contains(last + 1)) {
                        last++;
                    }
                    Envelope cell = new Envelope(
                            gap * ribs.spacingMm(), (gap + 1) * ribs.spacingMm(), first * width, last * width);
                    cell.expandBy(width / 2);
                    cell.translate(offsetMm, 0);
                    cells.add(Outline.FACTORY.toGeometry(cell));
                }
            }
        });
    }

    /** A hollow part has only its walls to offer, so the lines go right across it, the short way. */
    private static List<Region> fromWallToWall(Geometry core, Geometry interior, double marginMm) {
        List<Region> regions = new ArrayList<>();
        for (Polygon room : Outline.polygons(interior)) {
            List<Polygon> parts = Outline.polygons(Areas.intersection(core, room));
            if (!parts.isEmpty()) {
                Coordinate[] side =
                        new MinimumDiameter(room).getSupportingSegment().getCoordinates();
                Heading lines = Heading.of(side[0], side[1]).turned();
                List<Geometry> bands = new ArrayList<>();
                for (Polygon part : parts) {
                    Envelope band = lines.extent(part);
                    band.expandBy(room.getEnvelopeInternal().getDiameter(), 2 * marginMm);
                    bands.add(Areas.filter(Areas.intersection(room, lines.rectangle(band)), part::intersects));
                }
                regions.add(new Region(Region.Role.OVER_INFILL, Areas.union(bands), lines));
            }
        }
        return regions;
    }
}
