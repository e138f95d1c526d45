package org.beadwork.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Vectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.math.Vector3D;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Finds the poses in which a solid comes to rest: it is set down in many ways, and rolls over until it stands. */
public final class Resting {
    /** The solid rolls on its outermost vertices in this many directions, which stand in for its hull. */
    private static final int HULL_DIRECTIONS = 400;

    /** It is set down in this many directions, and on this many of its largest flat faces. */
    private static final int STARTS = 60;

    private static final int FACES = 24;

    /** Normals that agree to one part in this many are those of one face. */
    private static final double NORMAL_STEPS = 1e4;

    /** Poses whose directions have a larger cosine are the same: 2°. */
    private static final double SAME_COSINE = 0.9994;

    /** A vertex this near to the bed bears on it. */
    private static final double BEARS_MM = 0.01;

    /** A pose is stable if it has to be tilted by an angle of at least this tangent to tip over: 3°. */
    private static final double LEAST_TILT = 0.05;

    private final Vector3D centre;

    /** From the centre of mass. */
    private final List<Vector3D> hull;

    private Resting(Mesh mesh, List<Vector3D> faces) {
        centre = centreOfMass(mesh);
        hull = Stream.concat(spread(HULL_DIRECTIONS), faces.stream())
                .map(direction -> outermost(mesh, direction))
                .distinct()
                .map(vertex -> Pose.vertex(mesh, vertex).subtract(centre))
                .toList();
    }

    /** The stable poses, those with the most on the bed first. */
    public static List<Pose> poses(Mesh mesh, double limitDegrees) {
        List<Vector3D> faces = faces(mesh);
        Resting resting = new Resting(mesh, faces);
        List<Vector3D> found = new ArrayList<>();
        Stream.concat(faces.stream(), spread(STARTS))
                .flatMap(start -> resting.roll(start).stream())
                .forEach(down -> {
                    if (found.stream().noneMatch(other -> other.dot(down) > SAME_COSINE)) {
                        found.add(down);
                    }
                });
        return found.stream()
                .map(down -> Pose.of(mesh, down, limitDegrees))
                .sorted(Comparator.comparingDouble(pose -> -pose.contactMm2()))
                .toList();
    }

    /** Directions that cover the sphere evenly, along a spiral that advances by the golden angle. */
    private static Stream<Vector3D> spread(int count) {
        return IntStream.range(0, count).mapToObj(i -> {
            double z = 1 - (2.0 * i + 1) / count;
            double angle = i * Math.PI * (3 - Math.sqrt(5));
            return new Vector3D(
                    Math.sqrt(1 - z * z) * StrictMath.cos(angle), Math.sqrt(1 - z * z) * StrictMath.sin(angle), z);
        });
    }

    private static List<Vector3D> faces(Mesh mesh) {
        Map<List<Long>, Vector3D> byNormal = new LinkedHashMap<>();
        for (int t = 0; t < mesh.triangleCount(); t++) {
            Vector3D normal = Pose.normal(mesh, t);
            Vector3D key = normal.divide(normal.length() / NORMAL_STEPS);
            byNormal.merge(
                    List.of(Math.round(key.getX()), Math.round(key.getY()), Math.round(key.getZ())),
                    normal,
                    Vector3D::add);
        }
        return byNormal.values().stream()
                .filter(sum -> sum.length() > 0)
                .sorted(Comparator.comparingDouble(sum -> -sum.length()))
                .limit(FACES)
                .map(Vector3D::normalize)
                .toList();
    }

    private static int outermost(Mesh mesh, Vector3D direction) {
        int best = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            double depth = direction.dot(Pose.vertex(mesh, vertex));
            if (depth > most) {
                most = depth;
                best = vertex;
            }
        }
        return best;
    }

    /** By the tetrahedra that each triangle makes with the origin. */
    private static Vector3D centreOfMass(Mesh mesh) {
        Vector3D sum = new Vector3D(0, 0, 0);
        double total = 0;
        for (int t = 0; t < mesh.triangleCount(); t++) {
            Vector3D a = Pose.vertex(mesh, mesh.vertex(t, 0));
            double volume = a.dot(Pose.normal(mesh, t));
            sum = sum.add(times(
                    a.add(Pose.vertex(mesh, mesh.vertex(t, 1))).add(Pose.vertex(mesh, mesh.vertex(t, 2))), volume / 4));
            total += volume;
        }
        return sum.divide(total);
    }

    private static Vector3D times(Vector3D vector, double factor) {
        return new Vector3D(factor * vector.getX(), factor * vector.getY(), factor * vector.getZ());
    }

    /** Tips the solid over the nearest edge of what it bears on, until its centre of mass is above that. */
    private Optional<Vector3D> roll(Vector3D start) {
        Vector3D down = start;
        for (int step = 0; step < hull.size(); step++) {
            Vector3D right = Vectors.cross(
                            down, Math.abs(down.getX()) < 0.5 ? new Vector3D(1, 0, 0) : new Vector3D(0, 1, 0))
                    .normalize();
            Vector3D ahead = Vectors.cross(down, right);
            double height = hull.stream().mapToDouble(down::dot).max().orElseThrow();
            List<Coordinate> bearing = new ArrayList<>();
            for (Vector3D vertex : hull) {
                if (vertex.dot(down) > height - BEARS_MM) {
                    bearing.add(new Coordinate(vertex.dot(right), vertex.dot(ahead)));
                }
            }
            Geometry base = Outline.FACTORY
                    .createMultiPointFromCoords(bearing.toArray(Coordinate[]::new))
                    .convexHull();
            Point plumb = Outline.FACTORY.createPoint(new Coordinate(0, 0));
            Coordinate pivot = DistanceOp.nearestPoints(base, plumb)[0];
            if (base.distance(plumb) == 0) {
                return base.getArea() > 0 && base.getBoundary().distance(plumb) >= LEAST_TILT * height
                        ? Optional.of(down)
                        : Optional.empty();
            }
            down = tipped(down, times(right, pivot.x).add(times(ahead, pivot.y)), height);
        }
        return Optional.empty();
    }

    /** Turns about a pivot on the bed, toward the plumb line, until the next vertex touches. */
    private Vector3D tipped(Vector3D down, Vector3D pivot, double height) {
        Vector3D toward = times(pivot.normalize(), -1);
        double angle = Math.PI / 2;
        for (Vector3D vertex : hull) {
            double up = height - vertex.dot(down);
            if (up >= BEARS_MM) {
                angle = Math.min(
                        angle, StrictMath.atan2(up, vertex.subtract(pivot).dot(toward)));
            }
        }
        return times(down, StrictMath.cos(angle))
                .add(times(toward, StrictMath.sin(angle)))
                .normalize();
    }
}
