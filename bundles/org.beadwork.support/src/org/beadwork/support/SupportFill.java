package org.beadwork.support;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.LastResult;
import org.beadwork.patterns.Clipping;
import org.beadwork.patterns.Zigzag;
import org.beadwork.regions.Region;
import org.beadwork.regions.RibAnchors;
import org.beadwork.regions.Ribs;
import org.beadwork.toolpath.CornerShape;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.Toolpath;
import org.beadwork.toolpath.ToolpathGenerator;
import org.beadwork.toolpath.counts.BeadCounts;
import org.beadwork.toolpath.scheme.CheckedScheme;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Fills an area of support. An adaptive wall runs round it. Inside are ribs, which stand on each other from layer to
 * layer, and under the part a dense interface that lies across them. It serves many threads.
 */
public final class SupportFill {
    /** The lines of the interface are this many widths apart: near enough to carry a bead, but not joined into a sheet. */
    private static final double INTERFACE_WIDTHS = 1.5;

    /** The ribs are this many widths apart, which the interface bridges with ease. */
    private static final double RIB_WIDTHS = 11;

    /** Lines end this many widths inside the wall's inner edge, and so press into it. */
    private static final double INSET_WIDTHS = 0.25;

    /** No bead of support is wider than this many widths. */
    private static final double WIDEST_WIDTHS = 1.35;

    /** Bridges mostly run along an axis, so the interface is askew to them. */
    private static final double RIB_DEGREES = 45;

    private final double width;
    private final Ribs.Parallel ribs;
    private final ToolpathGenerator generator;
    private final LastResult<List<Polygon>, Fill> last = new LastResult<>();

    public SupportFill(Values values) {
        width = SupportSettings.beadWidth(values);
        ribs = new Ribs.Parallel(Heading.ofDegrees(RIB_DEGREES), RIB_WIDTHS * width, 0);
        ContourScheme scheme = new ContourScheme(
                width, Math.min(width, Widths.min(values)), Math.min(WIDEST_WIDTHS * width, Widths.max(values)));
        generator = new ToolpathGenerator(new CheckedScheme("support", scheme, width), values);
    }

    /** An area of interface, lengthened so that its lines turn on the ribs below. */
    public Geometry anchored(Geometry dense) {
        return Areas.union(new RibAnchors(ribs, width)
                .regions(dense, dense).stream().map(Region::area).toList());
    }

    /**
     * Adds to some struts those that it takes to hold what starts over an area. A strut is a wall from one rib to the next,
     * and is given by any point of it.
     */
    public void addStrutsUnder(Polygon start, List<Coordinate> struts) {
        Heading across = ribs.heading().turned();
        Point centroid = start.getCentroid();
        Coordinate middle = (start.contains(centroid) ? centroid : start.getInteriorPoint()).getCoordinate();
        List<Coordinate> wanted = new ArrayList<>(List.of(middle));
        new Hatch(start, across, ribs.spacingMm(), across.across(middle))
                .pieces()
                .forEach(piece -> wanted.add(LineSegment.midPoint(piece.from(), piece.to())));
        for (Coordinate point : wanted) {
            if (struts.stream().noneMatch(other -> strut(other).distance(point) < width)) {
                struts.add(point);
            }
        }
    }

    private LineSegment strut(Coordinate point) {
        double along = ribs.heading().along(point);
        double rib = Math.floor(ribs.heading().across(point) / ribs.spacingMm()) * ribs.spacingMm();
        // Its round ends press into the ribs.
        double insetMm = (1 - INSET_WIDTHS) * width;
        return new LineSegment(
                ribs.heading().point(along, rib + insetMm),
                ribs.heading().point(along, rib + ribs.spacingMm() - insetMm));
    }

    public List<Extrusion> fill(Geometry area, Geometry dense) {
        return fill(area, dense, List.of());
    }

    /** With the struts that {@link #addStrutsUnder} has found. */
    public List<Extrusion> fill(Geometry area, Geometry dense, List<Coordinate> struts) {
        Fill walls = walls(area);
        Geometry inside = walls.interior().geometry();
        // The interface takes the wall's place, so that its lines turn on the wall below.
        Geometry top =
                dense.isEmpty() ? dense : Areas.intersection(Areas.offset(inside, (0.5 + INSET_WIDTHS) * width), dense);
        List<Extrusion> paths = contours(
                top.isEmpty()
                        ? walls.paths()
                        : Clipping.cut(walls.paths(), Areas.offset(top, width / 2), false, width));
        Geometry ribbed = Areas.difference(inside, dense);
        if (!struts.isEmpty()) {
            List<Toolpath> whole = struts.stream()
                    .map(this::strut)
                    .map(line -> Extrusion.along(Kind.SUPPORT, List.of(line.p0, line.p1), width, false)
                            .path())
                    .toList();
            paths.addAll(contours(Clipping.cut(whole, ribbed, true, width)));
        }
        for (Polygon room : Outline.polygons(ribbed)) {
            new Hatch(room, ribs.heading(), ribs.spacingMm(), 0)
                    .pieces().stream()
                            .filter(rib -> rib.length() > 2 * width)
                            .forEach(rib -> paths.add(
                                    Extrusion.along(Kind.SUPPORT, List.of(rib.from(), rib.to()), width, false)));
        }
        paths.addAll(lines(top, ribs.heading().turned(), Kind.SUPPORT_INTERFACE));
        return paths;
    }

    /** A dense layer on the bed, or of a raft. The lines of each lie across those of the one below. */
    public SupportLayer base(Geometry area, int layer) {
        Fill walls = walls(area);
        List<Extrusion> paths = contours(walls.paths());
        paths.addAll(lines(
                walls.interior().geometry(), layer % 2 == 0 ? ribs.heading().turned() : ribs.heading(), Kind.SUPPORT));
        return new SupportLayer(paths, layer == 0 ? area : Areas.EMPTY);
    }

    /** The wall round an area. The last one is kept, as a column has the same area on layer after layer. */
    public Fill walls(Geometry area) {
        Outline outline = Outline.of(area);
        return last.get(
                outline.islands(),
                islands -> generator
                        .begin(outline)
                        .quantise(BeadCounts.NONE)
                        .finish(INSET_WIDTHS * width, CornerShape.POINTED)
                        .fill());
    }

    private List<Extrusion> contours(List<Toolpath> walls) {
        return walls.stream()
                .filter(wall -> !wall.isShorterThan(width))
                .map(wall -> new Extrusion(Kind.SUPPORT, wall))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private List<Extrusion> lines(Geometry area, Heading heading, Kind kind) {
        return Outline.polygons(area).stream()
                .flatMap(part -> Zigzag.join(new Hatch(part, heading, INTERFACE_WIDTHS * width, 0)).stream())
                .map(line -> Extrusion.along(kind, line.points(), width, false))
                .filter(line -> !line.path().isShorterThan(2 * width))
                .toList();
    }
}
