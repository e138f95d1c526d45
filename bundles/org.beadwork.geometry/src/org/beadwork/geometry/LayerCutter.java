package org.beadwork.geometry;

import java.util.Arrays;

/**
 * Cuts a mesh at the middle of each layer, in any order and from any thread.
 *
 * <p>Triangles are filed by their first layer, in classes of those that span up to 1, 2, 4, ... layers. A cut looks
 * back that far in each class, and so meets a triangle at most twice as often as it cuts it: the time grows with the
 * triangles plus the output, and the memory with the triangles alone.
 */
public final class LayerCutter {
    /** Separate shells that touch can be left this far apart by rounding; such cracks are closed. */
    private static final double CRACK_MM = 0.004;

    private final Mesh mesh;
    private final double floorZ;
    private final LayerSchedule schedule;
    private final int layerCount;
    private final int classCount;

    /** For each vertex, the first layer whose plane is above it. A vertex on a plane counts as above the plane. */
    private final int[] level;

    private final int[] triangles;

    /** Where the triangles of each class and first layer start. */
    private final int[] start;

    /** With layers of one height. */
    public LayerCutter(Mesh mesh, double layerHeight) {
        this(mesh, mesh.bounds().minZ(), LayerSchedule.of(mesh.bounds().sizeZ(), level -> layerHeight));
    }

    /** The schedule starts at the floor, which need not be the mesh's bottom. */
    public LayerCutter(Mesh mesh, double floorZ, LayerSchedule schedule) {
        this.floorZ = floorZ;
        this.mesh = mesh;
        this.schedule = schedule;
        layerCount = schedule.count();
        classCount = spanClass(Math.max(1, layerCount)) + 1;
        level = new int[mesh.vertexCount()];
        Arrays.setAll(level, this::levelOf);
        start = new int[classCount * layerCount + 2];
        for (int t = 0; t < mesh.triangleCount(); t++) {
            int key = key(t);
            if (key >= 0) {
                start[key + 2]++;
            }
        }
        for (int i = 1; i < start.length; i++) {
            start[i] += start[i - 1];
        }
        triangles = new int[start[start.length - 1]];
        for (int t = 0; t < mesh.triangleCount(); t++) {
            int key = key(t);
            if (key >= 0) {
                triangles[start[key + 1]++] = t;
            }
        }
    }

    public int layerCount() {
        return layerCount;
    }

    private int levelOf(int vertex) {
        return schedule.middlesUpTo(mesh.z(vertex) - floorZ);
    }

    private static int spanClass(int span) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(span - 1);
    }

    private int key(int triangle) {
        int a = level[mesh.vertex(triangle, 0)];
        int b = level[mesh.vertex(triangle, 1)];
        int c = level[mesh.vertex(triangle, 2)];
        int first = Math.min(a, Math.min(b, c));
        int span = Math.max(a, Math.max(b, c)) - first;
        return span == 0 ? -1 : spanClass(span) * layerCount + first;
    }

    public Outline cut(int layer) {
        Section section = new Section(mesh, floorZ + schedule.middle(layer));
        for (int c = 0; c < classCount; c++) {
            int end = start[c * layerCount + layer + 1];
            for (int i = start[c * layerCount + Math.max(0, layer + 1 - (1 << c))]; i < end; i++) {
                cut(triangles[i], layer, section);
            }
        }
        Outline outline = Outline.of(section.rings(), FillRule.NON_ZERO);
        return mesh.shellCount() > 1 ? Cracks.close(outline, CRACK_MM) : outline;
    }

    private void cut(int triangle, int layer, Section section) {
        long down = -1;
        long up = -1;
        for (int corner = 0; corner < 3; corner++) {
            int from = mesh.vertex(triangle, corner);
            int to = mesh.vertex(triangle, (corner + 1) % 3);
            if (level[from] > layer && level[to] <= layer) {
                down = Section.edge(to, from);
            } else if (level[from] <= layer && level[to] > layer) {
                up = Section.edge(from, to);
            }
        }
        if (down >= 0) {
            section.add(down, up);
        }
    }
}
