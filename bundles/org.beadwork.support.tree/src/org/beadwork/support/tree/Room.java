package org.beadwork.support.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.LayerSchedule;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.IntList;
import org.beadwork.support.Site;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * How thick a branch may be at each place, on a coarse grid. The layers are grouped into storeys, in each of which a
 * branch can lean over by one cell. From the bed up, each cell learns the radius of the thickest branch that can get
 * from there to the bed, so a branch that is grown from the top never enters a dead end.
 */
final class Room {
    /** The tangent of the most that a branch leans from the vertical: 38°. Its taper adds a little on one side. */
    static final double LEAN = 0.78;

    private static final double FINEST_CELL_MM = 0.45;

    /** A large part gets larger cells, so that the grid keeps within this many. */
    private static final double MOST_CELLS = 2e7;

    /** Branches may stand this far outside the part's box. */
    private static final double MARGIN_MM = 10;

    /** Distances are counted in thirds of a cell, and a diagonal step is four of them. */
    private static final int STRAIGHT = 3;

    private static final int DIAGONAL = 4;

    private final Site site;
    private final Envelope box = new Envelope();
    private final double cellMm;
    private final int columns;
    private final int rows;

    /** The lowest layer of each storey, and then the number of layers. */
    private final IntList floors = new IntList();

    private final List<byte[]> toPart;
    private final List<byte[]> toBed = new ArrayList<>();

    Room(Site site) {
        this.site = site;
        LayerSchedule schedule = site.scene().schedule();
        for (int layer = 0; layer < site.layerCount(); layer++) {
            box.expandToInclude(site.keepOut(layer).getEnvelopeInternal());
            box.expandToInclude(site.overhang(layer).area().getEnvelopeInternal());
        }
        box.expandBy(MARGIN_MM);
        cellMm = Math.max(
                FINEST_CELL_MM, Math.cbrt(box.getArea() * schedule.top(site.layerCount() - 1) * LEAN / MOST_CELLS));
        columns = 1 + (int) (box.getWidth() / cellMm);
        rows = 1 + (int) (box.getHeight() / cellMm);
        for (int layer = 0; layer < site.layerCount(); layer++) {
            if (layer == 0 || LEAN * (schedule.top(layer) - schedule.top(floors.get(floors.size() - 1))) >= cellMm) {
                floors.add(layer);
            }
        }
        floors.add(site.layerCount());
        toPart = site.scene().forEach(storeys(), this::distances);
        toPart.forEach(own -> toBed.add(toBed.isEmpty() ? own : reachable(own, toBed.get(toBed.size() - 1))));
    }

    int storeys() {
        return floors.size() - 1;
    }

    int floor(int storey) {
        return floors.get(storey);
    }

    double cellMm() {
        return cellMm;
    }

    /** The radius that is free round a point, all through a storey. */
    double freeMm(int storey, Coordinate point) {
        return read(toPart.get(storey), point);
    }

    /** The least of that on the best way from there down to the bed. */
    double toBedMm(int storey, Coordinate point) {
        return read(toBed.get(storey), point);
    }

    private double read(byte[] cells, Coordinate point) {
        return box.contains(point)
                ? cells[index(point.y - box.getMinY()) * columns + index(point.x - box.getMinX())] * cellMm / STRAIGHT
                : 0;
    }

    private int index(double distanceMm) {
        return (int) (distanceMm / cellMm);
    }

    /** The outermost cells stay 0, so that each of the others has all its neighbours. */
    private byte[] distances(int storey) {
        byte[] cells = new byte[columns * rows];
        paint(site.scene().yard(), cells, Byte.MAX_VALUE);
        for (int layer = floor(storey); layer < floor(storey + 1); layer++) {
            paint(site.keepOut(layer), cells, (byte) 0);
        }
        for (int cell = 0; cell < cells.length; cell++) {
            relax(cells, cell, -1);
        }
        for (int cell = cells.length - 1; cell >= 0; cell--) {
            relax(cells, cell, 1);
        }
        return cells;
    }

    private void relax(byte[] cells, int cell, int side) {
        if (cells[cell] > 0) {
            int nextRow = cell + side * columns;
            int least = Math.min(
                    STRAIGHT + Math.min(cells[cell + side], cells[nextRow]),
                    DIAGONAL + Math.min(cells[nextRow - 1], cells[nextRow + 1]));
            cells[cell] = (byte) Math.min(cells[cell], least);
        }
    }

    private void paint(Geometry area, byte[] cells, byte value) {
        for (Polygon polygon : Outline.polygons(area)) {
            for (Hatch.Piece piece :
                    new Hatch(polygon, Heading.ofDegrees(0), cellMm, box.getMinY() + cellMm / 2).pieces()) {
                int from = Math.max(1, index(piece.from().x - box.getMinX() + cellMm / 2));
                int to = Math.min(columns - 1, index(piece.to().x - box.getMinX() + cellMm / 2));
                if (piece.line() > 0 && piece.line() < rows - 1 && from < to) {
                    Arrays.fill(cells, piece.line() * columns + from, piece.line() * columns + to, value);
                }
            }
        }
    }

    private byte[] reachable(byte[] own, byte[] below) {
        byte[] cells = new byte[own.length];
        for (int cell = columns; cell < cells.length - columns; cell++) {
            int beside = Math.max(
                    Math.max(below[cell - 1], below[cell + 1]), Math.max(below[cell - columns], below[cell + columns]));
            cells[cell] = (byte) Math.min(own[cell], Math.max(below[cell], beside));
        }
        return cells;
    }
}
