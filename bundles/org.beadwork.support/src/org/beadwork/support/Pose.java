package org.beadwork.support;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.util.Decimals;
import org.locationtech.jts.math.Vector3D;

/**
 * A way for a solid to rest on the bed.
 *
 * @param down the unit vector, in the solid's own coordinates, that points into the bed
 * @param contactMm2 the area of the faces that lie on the bed
 * @param underMm3 the room under the faces that lean too far; a rough measure of the support, as it knows no bridges
 */
public record Pose(Vector3D down, double contactMm2, double underMm3) {
    /** What lies within this of the bed is on it. */
    private static final double ON_BED_MM = 0.1;

    /** The decimals of an angle in degrees: the far edge of a face a metre long stays within 2 µm of the bed. */
    private static final int ANGLE_PLACES = 4;

    static Pose of(Mesh mesh, Vector3D down, double limitDegrees) {
        double[] depths = IntStream.range(0, mesh.vertexCount())
                .mapToDouble(vertex -> down.dot(vertex(mesh, vertex)))
                .toArray();
        double bed = Arrays.stream(depths).max().orElseThrow();
        double steepest = Math.sin(Math.toRadians(limitDegrees + 1));
        double contact = 0;
        double under = 0;
        for (int t = 0; t < mesh.triangleCount(); t++) {
            Vector3D normal = normal(mesh, t);
            double shadow = normal.dot(down) / 2;
            double height =
                    bed - (depths[mesh.vertex(t, 0)] + depths[mesh.vertex(t, 1)] + depths[mesh.vertex(t, 2)]) / 3;
            if (2 * shadow > steepest * normal.length()) {
                contact += height < ON_BED_MM ? shadow : 0;
                under += shadow * height;
            }
        }
        return new Pose(down, contact, under);
    }

    static Vector3D vertex(Mesh mesh, int vertex) {
        return new Vector3D(mesh.x(vertex), mesh.y(vertex), mesh.z(vertex));
    }

    /** Twice as long as the triangle's area. */
    static Vector3D normal(Mesh mesh, int triangle) {
        return new Vector3D(mesh.normal(triangle, 0), mesh.normal(triangle, 1), mesh.normal(triangle, 2));
    }

    /** The turn about X that comes first, in degrees. */
    public double aboutX() {
        return Decimals.round(Math.toDegrees(StrictMath.atan2(0 - down.getY(), 0 - down.getZ())), ANGLE_PLACES);
    }

    public double aboutY() {
        return Decimals.round(
                Math.toDegrees(StrictMath.atan2(down.getX(), StrictMath.hypot(down.getY(), down.getZ()))),
                ANGLE_PLACES);
    }
}
