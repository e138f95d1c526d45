package org.beadwork.fabrication.infill;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.Outline;
import org.beadwork.toolpath.BeadCounts;
import org.beadwork.toolpath.CheckedScheme;
import org.beadwork.toolpath.Draft;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.Toolpath;
import org.beadwork.toolpath.ToolpathGenerator;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * Fills the region inside the walls. What lies near the top or the bottom of the part is skin, and is solid; skin over
 * air is a bridge; the rest is sparse. Each region gets zigzags where it is wide, and adaptive beads where it is not.
 */
public final class Infill {
    private static final Parameter DENSITY = Parameter.number("infill", "%", 0, 100, 20, "Density of the infill.");
    private static final Parameter TOP_LAYERS =
            Parameter.integer("top-layers", "layers", 0, 100, 4, "Solid layers under a top face.");
    public static final Parameter BOTTOM_LAYERS =
            Parameter.integer("bottom-layers", "layers", 0, 100, 4, "Solid layers over a bottom face.");
    private static final Parameter ANGLE =
            Parameter.number("infill-angle", "°", -360, 360, 45, "Direction of the lines; it turns 90° each layer.");
    private static final Parameter OVERLAP = Parameter.number(
            "infill-overlap", "%", 0, 50, 10, "How far infill presses into the walls, as a share of the width.");

    public static final List<Parameter> PARAMETERS = List.of(DENSITY, TOP_LAYERS, BOTTOM_LAYERS, ANGLE, OVERLAP);

    /** Regions inside the walls need not be known more finely than this. */
    public static final double COARSE_MM = 0.02;

    private final double width;
    private final double density;
    private final int topLayers;
    private final int bottomLayers;
    private final double degrees;
    private final double insetMm;
    private final ToolpathGenerator slivers;

    public Infill(Values values) {
        width = Widths.preferred(values);
        density = values.number(DENSITY) / 100;
        topLayers = values.integer(TOP_LAYERS);
        bottomLayers = values.integer(BOTTOM_LAYERS);
        degrees = values.number(ANGLE);
        insetMm = width * (0.5 - values.number(OVERLAP) / 100);
        slivers = new ToolpathGenerator(
                new CheckedScheme("slivers", new SliverScheme(width, Widths.min(values), Widths.max(values)), width),
                values);
    }

    /**
     * Returns the paths for the interior of one layer.
     *
     * @param outlines the coarse outline of any layer; empty below the first and above the last
     */
    public List<Extrusion> fill(int layer, Outline inside, IntFunction<Outline> outlines) {
        List<Extrusion> paths = new ArrayList<>();
        if (inside.isEmpty()) {
            return paths;
        }
        Geometry interior = inside.simplified(COARSE_MM).geometry();
        Geometry sparse = density < 1 ? covered(interior, layer, outlines) : Regions.EMPTY;
        Geometry skin = Regions.difference(interior, sparse);
        if (layer > 0 && !skin.isEmpty()) {
            Bridges bridges = new Bridges(outlines.apply(layer - 1).geometry(), width);
            Geometry spans = bridges.within(skin, interior);
            fill(spans, width, bridges::direction, line -> Kind.BRIDGE, paths);
            skin = Regions.difference(skin, spans);
            sparse = Regions.difference(sparse, spans);
        }
        double direction = degrees + 90 * (layer % 2);
        IndexedPointInAreaLocator above =
                new IndexedPointInAreaLocator(outlines.apply(layer + 1).geometry());
        fill(skin, width, part -> direction, line -> isCovered(line, above) ? Kind.SOLID : Kind.TOP, paths);
        if (density > 0) {
            fill(sparse, width / density, part -> direction, line -> Kind.SPARSE, paths);
        }
        return paths;
    }

    /** The part of the interior that has enough layers both under and over it. */
    private Geometry covered(Geometry interior, int layer, IntFunction<Outline> outlines) {
        Geometry covered = interior;
        for (int other = layer - bottomLayers; other <= layer + topLayers && !covered.isEmpty(); other++) {
            if (other != layer) {
                covered = Regions.intersection(covered, outlines.apply(other).geometry());
            }
        }
        return covered;
    }

    private static boolean isCovered(List<Coordinate> line, IndexedPointInAreaLocator above) {
        return above.locate(line.get(line.size() / 2)) != Location.EXTERIOR;
    }

    private void fill(
            Geometry region,
            double spacing,
            ToDoubleFunction<Polygon> direction,
            Function<List<Coordinate>, Kind> kind,
            List<Extrusion> paths) {
        Draft draft = slivers.begin(Outline.of(region));
        draft.quantise(BeadCounts.NONE);
        Fill split = draft.finish(insetMm);
        for (Toolpath bead : split.paths()) {
            // A crumb of skin is not worth the travel to it.
            if (bead.length() >= width) {
                paths.add(new Extrusion(Kind.SLIVER, bead));
            }
        }
        for (Polygon part : split.interior().islands()) {
            for (List<Coordinate> line : Zigzag.fill(part, direction.applyAsDouble(part), spacing)) {
                if (Zigzag.length(line) >= width) {
                    paths.add(Extrusion.along(kind.apply(line), line, width, false));
                }
            }
        }
    }
}
