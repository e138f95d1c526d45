package org.beadwork.job.hold;

/** Something that beads can rest on. */
public interface Hold {
    /** Whether it lies under some of a disc of plastic. */
    boolean touches(double x, double y, double radiusMm);

    default Hold or(Hold other) {
        return (x, y, radiusMm) -> touches(x, y, radiusMm) || other.touches(x, y, radiusMm);
    }

    /** The same, but it also holds what misses it by up to a distance. */
    default Hold widenedBy(double distanceMm) {
        return (x, y, radiusMm) -> touches(x, y, radiusMm + distanceMm);
    }
}
