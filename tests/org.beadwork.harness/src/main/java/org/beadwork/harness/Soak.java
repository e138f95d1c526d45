package org.beadwork.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.beadwork.geometry.Grid;
import org.beadwork.geometry.Outline;
import org.beadwork.skeleton.Trapezoidation;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.Toolpath;
import org.beadwork.toolpath.ToolpathGenerator;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Fills seeded outlines, and looks for an exception, a hang, a bead outside its outline or a lost island. */
public final class Soak {
    private static final int DEFAULT_COUNT = 20_000;

    private static final double MIN_FEATURE_MM = 0.3;

    /** An outer bead's edge may stand out by half the minimum width: that is what widening is for. */
    private static final double OVERHANG_MM = 0.15;

    /** How far simplification may move a path's middle. */
    private static final double STRAY_MM = 0.01;

    private static final String DEFAULTS = "width=0.5 min-width=0.3 min-feature=0.3 ";
    private static final List<String> SETTINGS = List.of(
            DEFAULTS + "walls=all",
            "preset=paper",
            DEFAULTS + "walls=2",
            DEFAULTS + "walls=all scheme=evenly",
            DEFAULTS + "walls=all scheme=centered");

    private final List<Geometry> real;
    private final List<ToolpathGenerator> generators =
            SETTINGS.stream().map(Installed::generator).toList();

    Soak(List<Geometry> real) {
        this.real = real;
    }

    public static void main(String[] args) {
        Soak soak = new Soak(args.length > 0 ? Installed.outlines(Path.of(args[0])) : List.of());
        int count = args.length > 1 ? Integer.parseInt(args[1]) : DEFAULT_COUNT;
        SeededRuns.exitWith(soak.run(args.length > 2 ? Integer.parseInt(args[2]) : 0, count), count);
    }

    /** Returns a line for each failure. */
    List<String> run(int firstSeed, int count) {
        return SeededRuns.failures(firstSeed, count, this::check, seed -> SETTINGS.get(seed % SETTINGS.size()));
    }

    private void check(int seed) {
        Outline outline = AwkwardOutlines.make(seed, real);
        Fill fill = generators.get(seed % generators.size()).fill(outline);
        if (!fill.paths().isEmpty()) {
            checkInside(outline.geometry(), fill.paths());
        }
        for (Polygon island : outline.islands()) {
            Trapezoidation skeleton = Trapezoidation.of(island, 1, Math.PI / 2);
            double diameter = 2
                    * IntStream.range(0, skeleton.nodeCount())
                            .mapToDouble(skeleton::radius)
                            .max()
                            .orElse(0);
            IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(island);
            if (diameter > MIN_FEATURE_MM + 2 * Grid.STEP_MM
                    && fill.paths().stream()
                            .noneMatch(p -> locator.locate(new Coordinate(p.x(0), p.y(0))) != Location.EXTERIOR)) {
                throw new AssertionError("an island " + diameter + " thick is lost, at " + island.getCoordinate());
            }
        }
    }

    private static void checkInside(Geometry outline, List<Toolpath> paths) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(outline);
        IndexedFacetDistance boundary = new IndexedFacetDistance(outline);
        for (Toolpath path : paths) {
            // Deeper beads lie within these; one site of each shows that it is where it belongs.
            int points = path.bead() < 2 ? 2 * path.segmentCount() + 1 : 1;
            for (int k = 0; k < points; k++) {
                int i = k / 2 % path.size();
                int j = k % 2 == 0 ? i : path.after(i);
                Coordinate point = new Coordinate((path.x(i) + path.x(j)) / 2, (path.y(i) + path.y(j)) / 2);
                double depth = boundary.distance(Outline.FACTORY.createPoint(point));
                depth = locator.locate(point) == Location.EXTERIOR ? -depth : depth;
                double overhang = (path.width(i) + path.width(j)) / 4 - depth;
                if (!(depth >= -STRAY_MM && overhang <= OVERHANG_MM + STRAY_MM)) {
                    throw new AssertionError("bead " + path.bead() + " stands out by " + overhang + " at " + point);
                }
            }
        }
    }
}
