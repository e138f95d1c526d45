package org.beadwork.geometry;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * How thick a layer of a mesh may be, for the step that it leaves on the surface to stay within a bound. A layer of
 * height h on a face whose normal rises by n leaves a step of h·|n|, measured along that normal. A flat face leaves none
 * if a layer ends on it, so layers are made to.
 */
public final class SlopeLimits {
    /** Limits are kept for slabs of this thickness, and heights are whole numbers of it. */
    private static final double SLAB_MM = 0.002;

    /** A face that rises by less is flat. */
    private static final double FLAT_MM = 1e-4;

    /** Flat faces of less area at one level are not worth a layer's ending on them. */
    private static final double LEAST_FLAT_MM2 = 1;

    /** No layer is made thinner than this share of the step, to end on a flat face. */
    private static final double THINNEST_STEPS = 0.4;

    private final double stepMm;
    private final double thickestMm;
    private final int slabs;

    /** A binary tree over the slabs, with its leaves last. A limit at a node holds for all the slabs below it. */
    private final float[] limits;

    private final NavigableMap<Long, Double> flatAreas = new TreeMap<>();

    /**
     * Levels are measured from the floor.
     *
     * @param gapMm layers also end this far outside each flat face, where support does
     */
    public SlopeLimits(Mesh mesh, double floorZ, double stepMm, double thickestMm, double gapMm) {
        this.stepMm = stepMm;
        this.thickestMm = thickestMm;
        slabs = 1 + (int) (Math.max(0, mesh.bounds().maxZ() - floorZ) / SLAB_MM);
        limits = new float[2 * slabs];
        Arrays.fill(limits, Float.POSITIVE_INFINITY);
        for (int t = 0; t < mesh.triangleCount(); t++) {
            add(mesh, t, floorZ, gapMm);
        }
        for (int node = 2; node < limits.length; node++) {
            limits[node] = Math.min(limits[node], limits[node / 2]);
        }
        flatAreas.values().removeIf(area -> area < LEAST_FLAT_MM2);
        flatAreas.put(slabs - 1L, LEAST_FLAT_MM2);
    }

    private void add(Mesh mesh, int triangle, double floorZ, double gapMm) {
        double a = mesh.z(mesh.vertex(triangle, 0));
        double b = mesh.z(mesh.vertex(triangle, 1));
        double c = mesh.z(mesh.vertex(triangle, 2));
        double low = Math.min(a, Math.min(b, c)) - floorZ;
        double high = Math.max(a, Math.max(b, c)) - floorZ;

        double z = Math.abs(mesh.normal(triangle, 2));
        if (high - low < FLAT_MM) {
            flatAreas.merge(Math.round(high / SLAB_MM), z / 2, Double::sum);
            long beyondGap = Math.round((high + Math.copySign(gapMm, mesh.normal(triangle, 2))) / SLAB_MM);
            if (gapMm > 0 && beyondGap < slabs) {
                flatAreas.merge(beyondGap, z / 2, Double::sum);
            }
        } else if (z > 0) {
            float limit = (float) (stepMm * mesh.normalLength(triangle) / z);
            int from = slabs + (int) Math.max(0, (low + FLAT_MM / 2) / SLAB_MM);
            int to = slabs + (int) Math.min(slabs, Math.ceil((high - FLAT_MM / 2) / SLAB_MM));
            for (; from < to; from = (from + 1) / 2, to /= 2) {
                limits[from] = Math.min(limits[from], limit);
                limits[to - 1] = Math.min(limits[to - 1], limit);
            }
        }
    }

    /** The height of the layer that starts at a level. */
    public double heightAbove(double level) {
        int first = (int) Math.round(level / SLAB_MM);
        double limit = thickestMm;
        int count = 0;
        do {
            limit = first + count < slabs ? Math.min(limit, limits[slabs + first + count]) : limit;
        } while (++count * SLAB_MM <= limit + FLAT_MM / 2);
        count = Math.max(1, count - 1);
        Long flat =
                flatAreas.ceilingKey(first + (long) Math.ceil(THINNEST_STEPS * Math.min(stepMm, thickestMm) / SLAB_MM));
        long toFlat = flat == null ? Long.MAX_VALUE : flat - first;
        // Two even layers reach a face that one cannot, in place of a full one and a sliver.
        return SLAB_MM * (toFlat <= count ? toFlat : toFlat < 2L * count ? (toFlat + 1) / 2 : count);
    }
}
