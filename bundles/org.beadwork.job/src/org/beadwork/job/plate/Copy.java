package org.beadwork.job.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.beadwork.fabrication.LatinNames;
import org.beadwork.fabrication.spi.PrintedObject;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.Model;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.io.FileNames;
import org.beadwork.job.part.PlacedPart;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** One object on the bed: a copy of a part. */
public record Copy(int index, String name, PlacedPart part, Coordinate shift, Geometry hull) implements PrintedObject {
    /** A name's own share of a G-code line, which Marlin reads 96 characters of. */
    private static final int LONGEST_NAME = 40;

    /** The outline that a firmware is told need not be finer than this. */
    private static final double OUTLINE_TOLERANCE_MM = 0.5;

    /** Every copy of every part. */
    static List<Copy> of(List<PlacedPart> parts) {
        List<Copy> copies = new ArrayList<>();
        for (PlacedPart part : parts) {
            String name = LatinNames.of(FileNames.stem(part.name())).replaceAll("[^A-Za-z0-9]+", "_");
            Geometry hull = hull(part.stack().model());
            for (Coordinate shift : part.shifts()) {
                copies.add(new Copy(
                        copies.size(),
                        name.substring(0, Math.min(name.length(), LONGEST_NAME)) + "_" + (copies.size() + 1),
                        part,
                        shift,
                        AffineTransformation.translationInstance(shift.x, shift.y)
                                .transform(hull)));
            }
        }
        return copies;
    }

    private static Geometry hull(Model model) {
        if (model instanceof Mesh mesh) {
            Coordinate[] points = new Coordinate[mesh.vertexCount()];
            Arrays.setAll(points, vertex -> new Coordinate(mesh.x(vertex), mesh.y(vertex)));
            return new ConvexHull(points, Outline.FACTORY).getConvexHull();
        }
        return ((Outline) model).geometry().convexHull();
    }

    /** "part.stl", or "copy 2 of part.stl". */
    String words() {
        int first = part.shifts().indexOf(shift);
        return part.shifts().size() == 1 ? part.name() : "copy " + (first + 1) + " of " + part.name();
    }

    @Override
    public List<Double> outline() {
        Coordinate[] ring = DouglasPeuckerSimplifier.simplify(
                        hull.buffer(OUTLINE_TOLERANCE_MM, 1), OUTLINE_TOLERANCE_MM)
                .getCoordinates();
        return Stream.of(ring)
                .skip(1)
                .flatMap(point -> Stream.of(point.x, point.y))
                .map(value -> Decimals.round(value, 2))
                .toList();
    }
}
