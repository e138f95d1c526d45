package org.beadwork.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beadwork.geometry.util.IntList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Tells which closed shells lie wholly within a mesh's solids. Points just outside each shell are probed: the faces of
 * the solids above a point that look up, less those that look down, count the solids that it is in.
 */
final class Enclosure {
    /** A shell is probed at no more than about this many of its triangles. */
    private static final int PROBED_TRIANGLES = 200;

    /** A probe lies off its shell by this share of the mesh's size. */
    private static final double CLEARANCE = 1e-6;

    /** The weights of a triangle's corners in its probes. They are no round numbers, so that no probe is under an edge. */
    private static final double[][] WEIGHTS = {
        {0.9713, 0.0161, 0.0126}, {0.0119, 0.9709, 0.0172}, {0.0157, 0.0132, 0.9711}, {0.3119, 0.3347, 0.3534}
    };

    private static final class Probe {
        final int shell;
        final Coordinate place;
        int solids;

        Probe(int shell, Coordinate place) {
            this.shell = shell;
            this.place = place;
        }
    }

    private final Mesh mesh;
    private final List<Probe> probes = new ArrayList<>();

    Enclosure(Mesh mesh) {
        this.mesh = mesh;
    }

    /** The sign is 1 for a triangle that faces out of its shell, and −1 for one that faces into it. */
    void add(int shell, IntList triangles, IntUnaryOperator outward) {
        Box box = mesh.bounds();
        for (int i = 0; i < triangles.size(); i += 1 + triangles.size() / PROBED_TRIANGLES) {
            int t = triangles.get(i);
            double length = mesh.normalLength(t);
            double off = outward.applyAsInt(t) * CLEARANCE * (box.sizeX() + box.sizeY() + box.sizeZ()) / length;
            for (double[] weights : length > 0 ? WEIGHTS : new double[0][]) {
                IntToDoubleFunction at = axis -> off * mesh.normal(t, axis)
                        + IntStream.range(0, 3)
                                .mapToDouble(corner -> weights[corner] * mesh.coordinate(mesh.vertex(t, corner), axis))
                                .sum();
                probes.add(new Probe(
                        shell, new Coordinate(at.applyAsDouble(0), at.applyAsDouble(1), at.applyAsDouble(2))));
            }
        }
    }

    /** The shells that reach out of the solids. The sign is as above for a triangle of a solid, and 0 for any other. */
    Set<Integer> exposed(IntUnaryOperator outward) {
        STRtree index = new STRtree();
        probes.forEach(probe -> index.insert(new Envelope(probe.place), probe));
        for (int t = 0; t < mesh.triangleCount() && !probes.isEmpty(); t++) {
            int triangle = t;
            int facing = outward.applyAsInt(t) * (int) Math.signum(mesh.normal(t, 2));
            if (facing != 0) {
                Triangle face = new Triangle(corner(triangle, 0), corner(triangle, 1), corner(triangle, 2));
                Envelope extent = new Envelope(face.p0, face.p1);
                extent.expandToInclude(face.p2);
                index.query(extent, item -> count((Probe) item, face, facing));
            }
        }
        return probes.stream()
                .filter(probe -> probe.solids <= 0)
                .map(probe -> probe.shell)
                .collect(Collectors.toSet());
    }

    private static void count(Probe probe, Triangle face, int facing) {
        if (Triangle.intersects(face.p0, face.p1, face.p2, probe.place)
                && face.interpolateZ(probe.place) > probe.place.z) {
            probe.solids += facing;
        }
    }

    private Coordinate corner(int triangle, int corner) {
        int vertex = mesh.vertex(triangle, corner);
        return new Coordinate(mesh.x(vertex), mesh.y(vertex), mesh.z(vertex));
    }
}
