package org.beadwork.regions;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Grid;
import org.beadwork.geometry.IndexedArea;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.UnevenOffset;
import org.beadwork.settings.Scope;
import org.beadwork.settings.Setting;
import org.beadwork.settings.Stage;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** Moves a layer's outline to make up for how plastic spreads and shrinks. */
public final class Compensation {
    private static final Parameter ELEPHANT_FOOT = Parameter.number(
            "compensation.elephant-foot", "mm", 0, 2, 0, "Draws the first layer's edges in, as it is squashed wide.");
    private static final Parameter OUTER = Parameter.number(
            "compensation.outer", "mm", -5, 5, 0, "Moves outer faces outward; a part grows by twice this.");
    private static final Parameter HOLES = Parameter.number(
            "compensation.holes", "mm", -5, 5, 0, "Widens upright holes; a diameter grows by twice this.");

    private static final Setting.Group GROUP = new Setting.Group("Size and pauses", Scope.PART, Stage.PATHS);

    public static final List<Setting> SETTINGS = List.of(
            GROUP.of(ELEPHANT_FOOT, "Elephant's foot"), GROUP.of(OUTER, "Outer size"), GROUP.of(HOLES, "Hole size"));

    /** The elephant's foot leaves a feature at least this many widths, or it would lose its hold on the bed. */
    private static final double THINNEST_FOOT_WIDTHS = 1.5;

    private final double footMm;
    private final double outerMm;
    private final double holesMm;
    private final double width;

    public Compensation(Values values) {
        footMm = values.number(ELEPHANT_FOOT);
        outerMm = values.number(OUTER);
        holesMm = values.number(HOLES);
        width = Widths.preferred(values);
    }

    /** How far the outline may move outward. */
    public double growthMm() {
        return Math.max(0, outerMm);
    }

    /** How far the first layer is expected to spread past its beads, as it is squashed onto the bed. */
    public double spreadMm() {
        return footMm;
    }

    /** Whether the faces of holes move otherwise than outer faces, so that it matters which a face is. */
    public boolean movesHolesApart() {
        return outerMm != -holesMm;
    }

    /** Moves the outer faces, and those of the closed and the open holes. */
    public Outline sized(Outline outline, OpenHoles.OnLayer open) {
        if (outerMm == 0 && holesMm == 0) {
            return outline;
        }
        Geometry moved = Areas.union(outline.islands().stream()
                .map(island -> sized(island, open.faces()))
                .toList());
        // The sides of a wide window are outer faces, but they too must keep out of the hole.
        Geometry bores = Areas.union(open.upright().stream()
                .map(hole -> Areas.offset(hole, holesMm - Grid.STEP_MM))
                .toList());
        return Outline.of(Areas.difference(moved, bores)).repairedLike(outline);
    }

    /** For the layer on the bed. */
    public Outline withoutFoot(Outline outline) {
        return footMm > 0 ? Outline.of(withoutFoot(outline.geometry())).repairedLike(outline) : outline;
    }

    private Geometry sized(Polygon island, Set<LineSegment> holeFaces) {
        List<Geometry> holes = IntStream.range(0, island.getNumInteriorRing())
                .mapToObj(i -> Areas.offset(Areas.within(island.getInteriorRingN(i)), holesMm))
                .toList();
        Coordinate[] ring = island.getExteriorRing().getCoordinates();
        double[] distances = IntStream.range(1, ring.length)
                .mapToDouble(i -> holeFaces.contains(new LineSegment(ring[i - 1], ring[i])) ? -holesMm : outerMm)
                .toArray();
        Geometry outside = DoubleStream.of(distances).allMatch(distance -> distance == outerMm)
                ? Areas.offset(Areas.within(island.getExteriorRing()), outerMm)
                : UnevenOffset.of(ring, distances);
        return Areas.difference(outside, Areas.union(holes));
    }

    /** What is too thin to be drawn in stays as it is, and is lengthened to meet what has been drawn in. */
    private Geometry withoutFoot(Geometry layer) {
        double radius = footMm + THINNEST_FOOT_WIDTHS * width / 2;
        Geometry thick = Areas.offset(Areas.offset(layer, -radius), radius + LayerAreas.COARSE_MM);
        IndexedArea drawnIn = new IndexedArea(thick);
        // A scrap that is left at a sharp corner goes, but a small island stays.
        Geometry thin = Areas.filter(
                Areas.difference(layer, thick),
                part -> part.getArea() > width * width
                        || !drawnIn.intersects(new IndexedArea(Areas.offset(part, LayerAreas.COARSE_MM))));
        return Areas.union(
                Areas.offset(layer, -footMm),
                Areas.intersection(layer, Areas.offset(thin, footMm + 2 * LayerAreas.COARSE_MM)));
    }
}
