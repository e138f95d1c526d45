package org.beadwork.toolpath.refit;

import org.beadwork.geometry.util.DoubleList;
import org.locationtech.jts.geom.Envelope;

/** The places round which beads are refitted: the ends of paths, sharp corners, and where crumbs were left out. */
final class Spots {
    /** In preferred widths. */
    private static final double RADIUS = 1.3;

    /** How far from a spot the neighbours of its discs can be, in preferred widths. */
    private static final double AROUND = 2.6;

    private final double radiusMm;
    private final DoubleList places;
    private final Envelope extent = new Envelope();
    private final Cells cells;

    /** For each cell, a list of the spots in it and in the eight round it. Entry e is of spot (e − 1) / 9. */
    private final int[] firstEntry;

    private final int[] nextEntry;

    /** @param places x and y of each spot */
    Spots(DoubleList places, double preferredWidth) {
        this.places = places;
        radiusMm = RADIUS * preferredWidth;
        for (int i = 0; i < places.size(); i += 2) {
            extent.expandToInclude(places.get(i), places.get(i + 1));
        }
        extent.expandBy(2 * AROUND * preferredWidth);
        cells = new Cells(AROUND * preferredWidth, extent);
        firstEntry = new int[cells.count()];
        nextEntry = new int[9 * (places.size() / 2) + 1];
        for (int entry = 1; entry < nextEntry.length; entry++) {
            int at = 2 * ((entry - 1) / 9);
            int cell = cells.cell(
                    cells.line(places.get(at)) + entry % 3 - 1, cells.line(places.get(at + 1)) + entry / 3 % 3 - 1);
            nextEntry[entry] = firstEntry[cell];
            firstEntry[cell] = entry;
        }
    }

    Envelope extent() {
        return extent;
    }

    /** A quick test, true at least wherever a neighbour of a loose disc can be. */
    boolean isAround(double x, double y) {
        return firstEntry[cells.at(x, y)] != 0;
    }

    boolean isNear(double x, double y) {
        for (int entry = firstEntry[cells.at(x, y)]; entry != 0; entry = nextEntry[entry]) {
            double dx = places.get(2 * ((entry - 1) / 9)) - x;
            double dy = places.get(2 * ((entry - 1) / 9) + 1) - y;
            if (dx * dx + dy * dy < radiusMm * radiusMm) {
                return true;
            }
        }
        return false;
    }

    /** How far any way from a point is sure to stay clear of every spot's circle, if it is not around one. */
    double clearMm() {
        return radiusMm * (AROUND / RADIUS - 1);
    }
}
