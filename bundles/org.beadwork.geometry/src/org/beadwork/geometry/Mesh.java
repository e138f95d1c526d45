package org.beadwork.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Triangles that share their vertices, counter-clockwise as seen from outside. Immutable. */
public final class Mesh implements Model {
    private final double[] coordinates;
    private final int[] corners;
    private final int shellCount;
    private final Box bounds;

    Mesh(double[] coordinates, int[] corners, int shellCount) {
        this.coordinates = coordinates;
        this.corners = corners;
        this.shellCount = shellCount;
        double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int vertex : corners) {
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = Math.min(low[axis], coordinate(vertex, axis));
                high[axis] = Math.max(high[axis], coordinate(vertex, axis));
            }
        }
        bounds = new Box(low[0], low[1], low[2], high[0], high[1], high[2]);
    }

    /** Several meshes as one, with no vertex welded. */
    public static Mesh join(List<Mesh> meshes) {
        if (meshes.size() == 1) {
            return meshes.get(0);
        }
        Limits.requireMeshVertices(meshes.stream().mapToLong(Mesh::vertexCount).sum());
        Limits.requireTriangles(meshes.stream().mapToLong(Mesh::triangleCount).sum());
        double[] coordinates =
                new double[3 * meshes.stream().mapToInt(Mesh::vertexCount).sum()];
        int[] corners =
                new int[3 * meshes.stream().mapToInt(Mesh::triangleCount).sum()];
        int vertices = 0;
        int filled = 0;
        for (Mesh mesh : meshes) {
            System.arraycopy(mesh.coordinates, 0, coordinates, 3 * vertices, mesh.coordinates.length);
            for (int vertex : mesh.corners) {
                corners[filled++] = vertices + vertex;
            }
            vertices += mesh.vertexCount();
        }
        return new Mesh(
                coordinates, corners, meshes.stream().mapToInt(Mesh::shellCount).sum());
    }

    @Override
    public Box bounds() {
        return bounds;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    public int vertexCount() {
        return coordinates.length / 3;
    }

    /** How many separate surfaces there are. */
    public int shellCount() {
        return shellCount;
    }

    /** The vertex at corner 0, 1 or 2. */
    public int vertex(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    public double coordinate(int vertex, int axis) {
        return coordinates[3 * vertex + axis];
    }

    public double x(int vertex) {
        return coordinate(vertex, 0);
    }

    public double y(int vertex) {
        return coordinate(vertex, 1);
    }

    public double z(int vertex) {
        return coordinate(vertex, 2);
    }

    /** One component of the triangle's normal, whose length is twice its area. */
    public double normal(int triangle, int axis) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        int a = vertex(triangle, 0);
        int b = vertex(triangle, 1);
        int c = vertex(triangle, 2);
        return (coordinate(b, u) - coordinate(a, u)) * (coordinate(c, v) - coordinate(a, v))
                - (coordinate(b, v) - coordinate(a, v)) * (coordinate(c, u) - coordinate(a, u));
    }

    /** Twice the triangle's area. */
    public double normalLength(int triangle) {
        double x = normal(triangle, 0);
        double y = normal(triangle, 1);
        double z = normal(triangle, 2);
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** The triangle's share of the enclosed volume: the signed column between it and the mesh's floor. */
    double volumeUnder(int triangle) {
        double height = (z(vertex(triangle, 0)) + z(vertex(triangle, 1)) + z(vertex(triangle, 2))) / 3 - bounds.minZ();
        return normal(triangle, 2) / 2 * height;
    }

    /** The sum of the shells' volumes, cavities counting as negative. */
    public double volume() {
        return IntStream.range(0, triangleCount())
                .mapToDouble(this::volumeUnder)
                .sum();
    }

    /** A mirror image has its corners in the other order, so that its triangles still face outward. */
    public Mesh transformed(Transform transform) {
        double[] moved = new double[coordinates.length];
        Arrays.setAll(moved, i -> transform.apply(i % 3, x(i / 3), y(i / 3), z(i / 3)));
        int[] ordered = transform.mirrors() ? new int[corners.length] : corners;
        if (transform.mirrors()) {
            Arrays.setAll(ordered, i -> vertex(i / 3, 2 - i % 3));
        }
        return new Mesh(moved, ordered, shellCount);
    }

    Mesh withCorners(int[] newCorners, int shells) {
        return new Mesh(coordinates, newCorners, shells);
    }
}
