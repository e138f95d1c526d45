package org.beadwork.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.MeshBuilder;
import org.beadwork.geometry.Outline;
import org.beadwork.job.model.ModelFile;
import org.locationtech.jts.geom.Coordinate;

/** Shapes and solids made by formula. */
final class Samples {
    private Samples() {}

    static Coordinate[] ring(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
                .toArray(Coordinate[]::new);
    }

    static Coordinate[] rectangle(double x, double y, double width, double height) {
        return ring(x, y, x + width, y, x + width, y + height, x, y + height);
    }

    static Coordinate[] polar(double x, double y, int count, IntToDoubleFunction radius) {
        Coordinate[] ring = new Coordinate[count];
        for (int i = 0; i < count; i++) {
            double r = radius.applyAsDouble(i);
            ring[i] = new Coordinate(
                    x + r * Math.cos(2 * Math.PI * i / count), y + r * Math.sin(2 * Math.PI * i / count));
        }
        return ring;
    }

    static Coordinate[] circle(double x, double y, double radius, int count) {
        return polar(x, y, count, i -> radius);
    }

    static Outline outline(Coordinate[]... rings) {
        return Outline.of(List.of(rings), FillRule.EVEN_ODD);
    }

    /** A square plate with rows of round holes, 2 mm apart. */
    static Outline plate(int holesAcross, int holeVertices) {
        List<Coordinate[]> rings = new ArrayList<>();
        rings.add(rectangle(0, 0, 2 * holesAcross + 2, 2 * holesAcross + 2));
        for (int i = 0; i < holesAcross * holesAcross; i++) {
            rings.add(circle(2 + 2 * (i % holesAcross), 2 + 2 * (i / holesAcross), 0.45, holeVertices));
        }
        return Outline.of(rings, FillRule.EVEN_ODD);
    }

    static void box(MeshBuilder mesh, double x, double y, double z, double sizeX, double sizeY, double sizeZ) {
        int[] v = new int[8];
        Arrays.setAll(v, i -> mesh.vertex(x + sizeX * (i & 1), y + sizeY * (i >> 1 & 1), z + sizeZ * (i >> 2)));
        for (int[] f :
                new int[][] {{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}}) {
            mesh.triangle(v[f[0]], v[f[1]], v[f[2]]);
            mesh.triangle(v[f[0]], v[f[2]], v[f[3]]);
        }
    }

    /** Boxes, each as its corner and its size. */
    static ModelFile boxes(double... numbers) {
        MeshBuilder mesh = new MeshBuilder();
        for (int i = 0; i < numbers.length; i += 6) {
            box(mesh, numbers[i], numbers[i + 1], numbers[i + 2], numbers[i + 3], numbers[i + 4], numbers[i + 5]);
        }
        return ModelFile.of("boxes.stl", mesh.build(warning -> {}), List.of());
    }

    /** A closed ring of 2 × around × across triangles; its section is given by the radius and z at each step across. */
    static Mesh revolved(int around, int across, IntFunction<Coordinate> section) {
        MeshBuilder mesh = new MeshBuilder();
        IntBinaryOperator vertex = (i, j) -> {
            Coordinate point = section.apply(j % across);
            double angle = 2 * Math.PI * (i % around) / around;
            return mesh.vertex(point.x * Math.cos(angle), point.x * Math.sin(angle), point.y);
        };
        for (int i = 0; i < around; i++) {
            for (int j = 0; j < across; j++) {
                mesh.triangle(vertex.applyAsInt(i, j), vertex.applyAsInt(i + 1, j), vertex.applyAsInt(i + 1, j + 1));
                mesh.triangle(vertex.applyAsInt(i, j), vertex.applyAsInt(i + 1, j + 1), vertex.applyAsInt(i, j + 1));
            }
        }
        return mesh.build(warning -> {});
    }
}
