package org.beadwork.toolpath.refit;

import org.beadwork.geometry.util.DoubleList;
import org.beadwork.geometry.util.IntList;

/** Finds the segments near a disc. Each is filed in short pieces, and only where there is a spot nearby. */
final class SegmentGrid {
    /** In preferred widths. */
    private static final double CELL = 1.2;

    private static final double PIECE = 1;

    /** How far the discs are expected to reach for a neighbour's middle, in preferred widths. */
    private static final double SEARCH = 1.5;

    private final Cells cells;
    private final double searchMm;
    private final int[] cellStart;

    /** Cell by cell: each piece's segment, named by its first disc. */
    private final int[] segments;

    /** For each piece: the x and y of its middle, and the distance from there within which its bead lies. */
    private final double[] pieces;

    SegmentGrid(Discs discs, Spots spots, double preferredWidth) {
        cells = new Cells(CELL * preferredWidth, spots.extent());
        searchMm = SEARCH * preferredWidth;
        cellStart = new int[cells.count() + 2];
        DoubleList found = new DoubleList(4 * discs.loose.size());
        IntList owners = new IntList(discs.loose.size());
        for (int disc = 0; disc < discs.count; disc++) {
            int end = discs.next[disc];
            double length = discs.distance(disc, end);
            int count = 1 + (int) (length / (PIECE * preferredWidth));
            for (int i = 0; i < count; i++) {
                double t = (i + 0.5) / count;
                double x = discs.x[disc] + t * (discs.x[end] - discs.x[disc]);
                double y = discs.y[disc] + t * (discs.y[end] - discs.y[disc]);
                if (spots.isAround(x, y)) {
                    owners.add(disc);
                    found.add(x);
                    found.add(y);
                    found.add(length / count / 2 + Math.max(discs.radius[disc], discs.radius[end]));
                    cellStart[cells.at(x, y) + 2]++;
                }
            }
        }
        for (int i = 1; i < cellStart.length; i++) {
            cellStart[i] += cellStart[i - 1];
        }
        segments = new int[owners.size()];
        pieces = new double[found.size()];
        for (int i = 0; i < segments.length; i++) {
            int slot = cellStart[cells.at(found.get(3 * i), found.get(3 * i + 1)) + 1]++;
            segments[slot] = owners.get(i);
            pieces[3 * slot] = found.get(3 * i);
            pieces[3 * slot + 1] = found.get(3 * i + 1);
            pieces[3 * slot + 2] = found.get(3 * i + 2);
        }
    }

    /** Lists the segments whose beads may come within a distance of the point, some more than once. */
    void collect(double x, double y, double distanceMm, IntList out) {
        out.clear();
        int firstColumn = cells.line(x - searchMm);
        int lastColumn = cells.line(x + searchMm);
        for (int row = cells.line(y - searchMm), lastRow = cells.line(y + searchMm); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                int cell = cells.cell(column, row);
                for (int i = cellStart[cell], end = cellStart[cell + 1]; i < end; i++) {
                    double dx = pieces[3 * i] - x;
                    double dy = pieces[3 * i + 1] - y;
                    double reach = pieces[3 * i + 2] + distanceMm;
                    if (dx * dx + dy * dy < reach * reach) {
                        out.add(segments[i]);
                    }
                }
            }
        }
    }
}
