package org.beadwork.job.hold;

import java.util.List;
import java.util.function.IntPredicate;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.geometry.util.IntList;
import org.beadwork.geometry.util.Segments;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Envelope;

/**
 * Tells whether a disc touches any of some beads. Each cell of a grid lists the segments whose plastic reaches into it,
 * so a question looks at only a few segments. It serves many threads.
 */
final class BeadIndex implements Hold {
    /** A cell is at least this many of the widest beads across. Smaller cells take longer to fill than they save. */
    private static final double CELL_WIDTHS = 5;

    /** The grid has at most about this many cells for each segment, so that a few long beads need little memory. */
    private static final int MOST_CELLS_PER_SEGMENT = 2;

    /** Neighbouring beads are joined if the gap between their edges is under this many widths. */
    private static final double JOINED_WIDTHS = 0.1;

    private final Toolpath[] paths;
    private final Envelope bounds = new Envelope();
    private final double cellMm;
    private final int columns;
    private final int rows;

    /** For each cell, where its latest entry starts, counted from 1. It is 0 if the cell is empty. */
    private final int[] latest;

    /** Each entry is three numbers: where the cell's entry before it starts, a path, and a segment of that path. */
    private final IntList entries;

    BeadIndex(List<Extrusion> beads) {
        paths = beads.stream().map(Extrusion::path).toArray(Toolpath[]::new);
        double widestMm = 0;
        int sites = 0;
        for (Toolpath path : paths) {
            for (int site = 0; site < path.size(); site++) {
                bounds.expandToInclude(path.x(site), path.y(site));
            }
            widestMm = Math.max(widestMm, path.widest());
            sites += path.size();
        }
        bounds.expandBy(widestMm);
        cellMm = sites == 0
                ? 1
                : Math.max(CELL_WIDTHS * widestMm, Math.sqrt(bounds.getArea() / (MOST_CELLS_PER_SEGMENT * sites)));
        columns = 1 + (int) (bounds.getWidth() / cellMm);
        rows = 1 + (int) (bounds.getHeight() / cellMm);
        latest = new int[columns * rows];
        entries = new IntList(9 * sites);
        for (int path = 0; path < paths.length; path++) {
            // A dot has no segment, and is filed as one of no length.
            for (int segment = 0; segment < Math.max(1, paths[path].segmentCount()); segment++) {
                file(path, segment);
            }
        }
    }

    /** A long segment is filed in pieces, or a diagonal would fill its whole box. */
    private void file(int index, int segment) {
        Toolpath path = paths[index];
        int end = path.after(segment);
        int firstEntry = entries.size() + 1;
        int pieces = 1 + (int) (path.distance(segment, end) / cellMm);
        double dx = (path.x(end) - path.x(segment)) / pieces;
        double dy = (path.y(end) - path.y(segment)) / pieces;
        double radius = Math.max(path.width(segment), path.width(end)) / 2;
        double reachX = Math.abs(dx) / 2 + radius;
        double reachY = Math.abs(dy) / 2 + radius;
        for (int piece = 0; piece < pieces; piece++) {
            double x = path.x(segment) + (piece + 0.5) * dx;
            double y = path.y(segment) + (piece + 0.5) * dy;
            int left = column(x - reachX);
            int right = column(x + reachX);
            for (int row = row(y - reachY), top = row(y + reachY); row <= top; row++) {
                for (int cell = row * columns + left; cell <= row * columns + right; cell++) {
                    if (latest[cell] < firstEntry) {
                        entries.add(latest[cell]);
                        latest[cell] = entries.size();
                        entries.add(index);
                        entries.add(segment);
                    }
                }
            }
        }
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - bounds.getMinX()) / cellMm)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - bounds.getMinY()) / cellMm)));
    }

    @Override
    public boolean touches(double x, double y, double radiusMm) {
        return touches(x, y, radiusMm, path -> true);
    }

    /** The beads that a disc of the given one is joined to side by side. */
    Hold neighboursOf(Toolpath bead) {
        return neighbours(path -> !paths[path].equals(bead));
    }

    /** The same for the beads that pass a test, which is asked as {@link #touches} asks it. */
    Hold neighbours(IntPredicate test) {
        return (x, y, radiusMm) -> touches(x, y, radiusMm * (1 + 2 * JOINED_WIDTHS), test);
    }

    /**
     * Whether a disc touches one of the beads that pass a test.
     *
     * @param test is given a touched bead's place in the list. The search goes on for as long as it answers false.
     */
    private boolean touches(double x, double y, double radiusMm, IntPredicate test) {
        int left = column(x - radiusMm);
        int right = column(x + radiusMm);
        for (int row = row(y - radiusMm), top = row(y + radiusMm); row <= top; row++) {
            for (int cell = row * columns + left; cell <= row * columns + right; cell++) {
                for (int entry = latest[cell]; entry > 0; entry = entries.get(entry - 1)) {
                    int path = entries.get(entry);
                    if (touches(paths[path], entries.get(entry + 1), x, y, radiusMm) && test.test(path)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean touches(Toolpath path, int segment, double x, double y, double radiusMm) {
        int end = path.after(segment);
        double endX = path.x(end) - path.x(segment);
        double endY = path.y(end) - path.y(segment);
        double dx = x - path.x(segment);
        double dy = y - path.y(segment);
        double t = Segments.fractionNearest(endX, endY, dx, dy);
        double reach = radiusMm + (path.width(segment) + t * (path.width(end) - path.width(segment))) / 2;
        return (dx - t * endX) * (dx - t * endX) + (dy - t * endY) * (dy - t * endY) <= reach * reach;
    }
}
