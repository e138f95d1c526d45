package org.beadwork.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.beadwork.geometry.MeshBuilder;
import org.beadwork.geometry.util.IntList;

/**
 * Cuts a polygonal face into triangles, by clipping ears. What has no ear, or too many corners, is cut as a fan: its
 * triangles may then overlap, but they cancel in every section, so the slice is the same.
 */
final class Faces {
    private static final int MOST_CLIPPED_CORNERS = 500;

    private final MeshBuilder mesh;
    private final List<Integer> corners;

    /** The two axes of the plane that the face is seen in, from its outside. */
    private int u;

    private int v;

    private Faces(IntList face, MeshBuilder mesh) {
        this.mesh = mesh;
        corners = Arrays.stream(face.toArray()).boxed().collect(Collectors.toCollection(ArrayList::new));
    }

    static void add(IntList face, MeshBuilder mesh) {
        Faces rest = new Faces(face, mesh);
        if (face.size() > 3 && face.size() <= MOST_CLIPPED_CORNERS) {
            rest.choosePlane();
            rest.clipEars();
        }
        for (int i = 2; i < rest.corners.size(); i++) {
            mesh.triangle(rest.at(0), rest.at(i - 1), rest.at(i));
        }
    }

    private void choosePlane() {
        double largest = -1;
        for (int axis = 0; axis < 3; axis++) {
            int first = (axis + 1) % 3;
            int second = (axis + 2) % 3;
            double area = 0;
            for (int i = 2; i < corners.size(); i++) {
                area += turn(at(0), at(i - 1), at(i), first, second);
            }
            if (Math.abs(area) > largest) {
                largest = Math.abs(area);
                u = area > 0 ? first : second;
                v = area > 0 ? second : first;
            }
        }
    }

    private void clipEars() {
        for (int i = 0, misses = 0; corners.size() > 3 && misses < corners.size(); i %= corners.size()) {
            if (isEar(at(i), at(i + 1), at(i + 2))) {
                mesh.triangle(at(i), at(i + 1), at(i + 2));
                corners.remove((i + 1) % corners.size());
                misses = 0;
            } else {
                i++;
                misses++;
            }
        }
    }

    private boolean isEar(int a, int b, int c) {
        return turn(a, b, c, u, v) > 0
                && corners.stream()
                        .filter(p -> p != a && p != b && p != c)
                        .noneMatch(
                                p -> turn(a, b, p, u, v) >= 0 && turn(b, c, p, u, v) >= 0 && turn(c, a, p, u, v) >= 0);
    }

    private int at(int corner) {
        return corners.get(corner % corners.size());
    }

    private double turn(int a, int b, int c, int x, int y) {
        return (mesh.coordinate(b, x) - mesh.coordinate(a, x)) * (mesh.coordinate(c, y) - mesh.coordinate(a, y))
                - (mesh.coordinate(b, y) - mesh.coordinate(a, y)) * (mesh.coordinate(c, x) - mesh.coordinate(a, x));
    }
}
