package org.beadwork.geometry;

import java.util.Locale;

/** The largest input that is taken. Each limit is checked before the memory for it is asked for. */
public final class Limits {
    public static final int TRIANGLES = 6_000_000;
    public static final int MESH_VERTICES = 6_000_000;
    public static final int OUTLINE_VERTICES = 1_000_000;
    public static final int LAYERS = 50_000;
    public static final int EXTENT_MM = 5_000;
    public static final int NESTING = 100;
    /** Objects of a 3MF or elements of an SVG, counting each use. */
    public static final int INSTANCES = 250_000;

    public static final long UNPACKED_BYTES = 1_000_000_000;
    public static final long OUTLINE_FILE_BYTES = 50_000_000;

    private Limits() {}

    /**
     * Holds a count to its limit.
     *
     * @throws InputException if the count is over the limit
     */
    public static void require(long count, long limit, String what, String remedy) {
        if (count > limit) {
            throw new InputException(
                    String.format(Locale.ROOT, "it has more than the limit of %,d %s; %s", limit, what, remedy));
        }
    }

    public static void requireTriangles(long count) {
        require(count, TRIANGLES, "triangles", "export it with a coarser tolerance");
    }

    public static void requireMeshVertices(long count) {
        require(count, MESH_VERTICES, "vertices", "export it with a coarser tolerance");
    }

    public static void requireOutlineVertices(long count) {
        require(count, OUTLINE_VERTICES, "outline vertices", "simplify the drawing");
    }
}
