package org.beadwork.toolpath.refit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beadwork.geometry.util.IntList;
import org.locationtech.jts.geom.Envelope;

/** Finds the corners that lie one inside the other: the inner edges of one bead meet where the outer edges of the next do. */
final class CornerNesting {
    private static final int NONE = -1;

    /** How far apart those two points may be, in preferred widths. Curved legs and ramps move them. */
    private static final double MISMATCH_WIDTHS = 0.2;

    private final List<BeadCorner> corners;
    private final double mismatchMm;
    private final WrappingGrid cells;

    /** For each cell, a linked list of the corners whose outer edges meet in it. */
    private final int[] firstInCell;

    private final int[] nextInCell;
    private final boolean[] nested;

    private CornerNesting(List<BeadCorner> corners, double preferredWidth) {
        this.corners = corners;
        mismatchMm = MISMATCH_WIDTHS * preferredWidth;
        Envelope extent = new Envelope();
        corners.forEach(corner -> extent.expandToInclude(corner.outerApexX(), corner.outerApexY()));
        extent.expandBy(2 * mismatchMm);
        cells = new WrappingGrid(2 * mismatchMm, extent, corners.size());
        firstInCell = new int[cells.count()];
        nextInCell = new int[corners.size()];
        nested = new boolean[corners.size()];
        Arrays.fill(firstInCell, NONE);
        for (int i = 0; i < corners.size(); i++) {
            int cell = cells.at(corners.get(i).outerApexX(), corners.get(i).outerApexY());
            nextInCell[i] = firstInCell[cell];
            firstInCell[cell] = i;
        }
    }

    /** Sorts the corners into rows, each of their indices from the outside in. A lone corner is a row of one. */
    static List<int[]> rows(List<BeadCorner> corners, double preferredWidth) {
        return corners.isEmpty() ? List.of() : new CornerNesting(corners, preferredWidth).rows();
    }

    private List<int[]> rows() {
        int[] inner = new int[corners.size()];
        Arrays.setAll(inner, i -> takeInner(corners.get(i)));
        List<int[]> rows = new ArrayList<>();
        IntList row = new IntList();
        for (int first = 0; first < inner.length; first++) {
            if (!nested[first]) {
                row.clear();
                for (int i = first; i != NONE; i = inner[i]) {
                    row.add(i);
                }
                rows.add(row.toArray());
            }
        }
        return rows;
    }

    private int takeInner(BeadCorner outer) {
        int column = cells.line(outer.innerApexX() - mismatchMm);
        int row = cells.line(outer.innerApexY() - mismatchMm);
        for (int i = 0; i < 4; i++) {
            for (int inner = firstInCell[cells.cell(column + i % 2, row + i / 2)];
                    inner != NONE;
                    inner = nextInCell[inner]) {
                if (!nested[inner] && nests(outer, corners.get(inner))) {
                    nested[inner] = true;
                    return inner;
                }
            }
        }
        return NONE;
    }

    private boolean nests(BeadCorner outer, BeadCorner inner) {
        double dx = inner.outerApexX() - outer.innerApexX();
        double dy = inner.outerApexY() - outer.innerApexY();
        return inner.path().bead() == outer.path().bead() + 1
                && dx * dx + dy * dy < mismatchMm * mismatchMm
                && outer.reachX() * inner.reachX() + outer.reachY() * inner.reachY() > 0;
    }
}
