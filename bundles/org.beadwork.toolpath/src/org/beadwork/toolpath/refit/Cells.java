package org.beadwork.toolpath.refit;

import org.locationtech.jts.geom.Envelope;

/** A square grid that wraps round, so that its size is bounded. Far places may share a cell, which only costs time. */
final class Cells {
    private static final int MOST_BITS = 11;

    private final double perMm;
    private final double originMm;
    private final int columnBits;
    private final int rowBits;

    Cells(double cellMm, Envelope extent) {
        perMm = 1 / cellMm;
        originMm = Math.min(extent.getMinX(), extent.getMinY());
        columnBits = bits(extent.getWidth());
        rowBits = bits(extent.getHeight());
    }

    private int bits(double extentMm) {
        return Math.min(MOST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros((int) (extentMm * perMm)));
    }

    int count() {
        return 1 << (columnBits + rowBits);
    }

    /** The column of an x, or the row of a y. */
    int line(double coordinate) {
        return (int) ((coordinate - originMm) * perMm);
    }

    int cell(int column, int row) {
        return ((row & ((1 << rowBits) - 1)) << columnBits) | (column & ((1 << columnBits) - 1));
    }

    int at(double x, double y) {
        return cell(line(x), line(y));
    }
}
