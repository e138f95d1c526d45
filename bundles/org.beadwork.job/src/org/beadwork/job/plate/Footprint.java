package org.beadwork.job.plate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.EdgeDistance;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.Model;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.IntList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A part as seen from above, with some room round it, on a grid: for each row, the runs of cells that it takes. */
final class Footprint {
    private final List<BitSet> rows;
    private final int columns;

    /** For each row, the start and the end of each run, in turn. */
    private final int[][] runs;

    private Footprint(List<BitSet> rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        runs = new int[rows.size()][];
        Arrays.setAll(runs, row -> runs(rows.get(row)));
    }

    /** Every cell that the model touches. The first cell's corner is that of the model's box. */
    static Footprint of(Model model, double cellMm) {
        Box box = model.bounds();
        List<BitSet> rows = Stream.generate(BitSet::new)
                .limit(1 + (long) (box.sizeY() / cellMm))
                .toList();
        int columns = 1 + (int) (box.sizeX() / cellMm);
        BiFunction<Double, Double, Coordinate> inCells =
                (x, y) -> new Coordinate((x - box.minX()) / cellMm, (y - box.minY()) / cellMm);
        if (model instanceof Mesh mesh) {
            Coordinate[] corners = new Coordinate[3];
            for (int t = 0; t < mesh.triangleCount(); t++) {
                int triangle = t;
                Arrays.setAll(
                        corners,
                        i -> inCells.apply(mesh.x(mesh.vertex(triangle, i)), mesh.y(mesh.vertex(triangle, i))));
                mark(rows, corners);
            }
        } else {
            Geometry area = ((Outline) model).geometry();
            for (Coordinate[] ring : Outline.rings(area)) {
                for (int i = 1; i < ring.length; i++) {
                    mark(rows, inCells.apply(ring[i - 1].x, ring[i - 1].y), inCells.apply(ring[i].x, ring[i].y));
                }
            }
            EdgeDistance edge = new EdgeDistance(area, cellMm);
            for (int row = 0; row < rows.size(); row++) {
                double y = box.minY() + (row + 0.5) * cellMm;
                IntStream.range(0, columns)
                        .filter(column -> edge.contains(box.minX() + (column + 0.5) * cellMm, y))
                        .forEach(rows.get(row)::set);
            }
        }
        return new Footprint(rows, columns);
    }

    /** Marks the cells of a convex shape, row by row, from the least to the most x that its edges reach there. */
    private static void mark(List<BitSet> rows, Coordinate... corners) {
        Envelope box = new Envelope();
        Stream.of(corners).forEach(box::expandToInclude);
        for (int row = (int) box.getMinY(); row <= Math.min(rows.size() - 1, (int) box.getMaxY()); row++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < corners.length; i++) {
                Coordinate a = corners[i];
                Coordinate b = corners[(i + 1) % corners.length];
                if (Math.min(a.y, b.y) <= row + 1 && Math.max(a.y, b.y) >= row) {
                    double from = xNear(a, b, a, row);
                    double to = xNear(a, b, b, row);
                    least = Math.min(least, Math.min(from, to));
                    most = Math.max(most, Math.max(from, to));
                }
            }
            rows.get(row).set((int) least, (int) most + 1);
        }
    }

    /** The x of an edge's point within a row that is nearest to one of its ends. */
    private static double xNear(Coordinate a, Coordinate b, Coordinate end, int row) {
        double y = Math.max(row, Math.min(row + 1, end.y));
        return y == end.y ? end.x : a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x);
    }

    private static int[] runs(BitSet row) {
        IntList runs = new IntList();
        for (int start = row.nextSetBit(0); start >= 0; start = row.nextSetBit(row.nextClearBit(start))) {
            runs.add(start);
            runs.add(row.nextClearBit(start));
        }
        return runs.toArray();
    }

    /** With some cells more on every side. */
    Footprint grown(int cells) {
        List<BitSet> grown =
                Stream.generate(BitSet::new).limit(rows.size() + 2L * cells).toList();
        for (int up = -cells; up <= cells; up++) {
            int aside = (int) Math.ceil(Math.sqrt((double) cells * cells - (double) up * up));
            for (int row = 0; row < runs.length; row++) {
                for (int i = 0; i < runs[row].length; i += 2) {
                    grown.get(row + cells + up).set(runs[row][i] + cells - aside, runs[row][i + 1] + cells + aside);
                }
            }
        }
        return new Footprint(grown, columns + 2 * cells);
    }

    /** The whole of its box. */
    Footprint filled() {
        BitSet full = new BitSet();
        full.set(0, columns);
        return new Footprint(Collections.nCopies(rows.size(), full), columns);
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows.size();
    }

    long area() {
        return rows.stream().mapToLong(BitSet::cardinality).sum();
    }

    /** The least column, from the given one on, at which it may be clear of what is taken: that one if it is. */
    int nextColumn(List<BitSet> taken, int column, int row) {
        for (int own = 0; own < runs.length; own++) {
            for (int i = 0; i < runs[own].length; i += 2) {
                int last = taken.get(row + own).previousSetBit(column + runs[own][i + 1] - 1);
                if (last >= column + runs[own][i]) {
                    return taken.get(row + own).nextClearBit(last) - runs[own][i];
                }
            }
        }
        return column;
    }

    void take(List<BitSet> taken, int column, int row) {
        for (int own = 0; own < runs.length; own++) {
            for (int i = 0; i < runs[own].length; i += 2) {
                taken.get(row + own).set(column + runs[own][i], column + runs[own][i + 1]);
            }
        }
    }
}
