package org.beadwork.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Finds a place where rings cross or touch. */
final class RingContact implements SegmentIntersector {
    /** JTS indexes a smooth arc by one box, which would cover all that lies beside it; so rings go in pieces. */
    private static final int PIECE_SEGMENTS = 32;

    private static final class Piece extends BasicSegmentString {
        final Coordinate[] ring;
        final int start;

        Piece(Coordinate[] ring, int start) {
            super(Arrays.copyOfRange(ring, start, Math.min(ring.length, start + PIECE_SEGMENTS + 1)), null);
            this.ring = ring;
            this.start = start;
        }
    }

    private final LineIntersector intersector = new RobustLineIntersector();
    private @Nullable Coordinate contact;

    private RingContact() {}

    /** Each ring must end with its first point. */
    static @Nullable Coordinate find(List<Coordinate[]> rings) {
        List<Piece> pieces = new ArrayList<>();
        for (Coordinate[] ring : rings) {
            for (int start = 0; start < ring.length - 1; start += PIECE_SEGMENTS) {
                pieces.add(new Piece(ring, start));
            }
        }
        RingContact finder = new RingContact();
        new MCIndexNoder(finder).computeNodes(pieces);
        return finder.contact;
    }

    @Override
    public void processIntersections(SegmentString first, int i, SegmentString second, int j) {
        intersector.computeIntersection(
                first.getCoordinate(i),
                first.getCoordinate(i + 1),
                second.getCoordinate(j),
                second.getCoordinate(j + 1));
        Piece one = (Piece) first;
        Piece other = (Piece) second;
        int apart = Math.abs(one.start + i - other.start - j);
        boolean neighbours = one.ring == other.ring && (apart == 1 || apart == one.ring.length - 2);
        if (contact == null && intersector.getIntersectionNum() > (neighbours ? 1 : 0)) {
            contact = intersector.getIntersection(0).copy();
        }
    }

    @Override
    public boolean isDone() {
        return contact != null;
    }
}
