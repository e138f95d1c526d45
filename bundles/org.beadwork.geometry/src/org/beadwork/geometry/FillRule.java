package org.beadwork.geometry;

/** Which points a set of rings encloses. */
public enum FillRule {
    /** Those inside an odd number of rings, as in WKT. */
    EVEN_ODD,
    /** Those that the rings wind round, as in the section of a mesh: overlapping solids unite. */
    NON_ZERO,
    /** Those that the rings wind round counter-clockwise. A loop that has turned inside out in an offset is dropped. */
    POSITIVE;

    boolean fills(int winding) {
        return switch (this) {
            case EVEN_ODD -> (winding & 1) != 0;
            case NON_ZERO -> winding != 0;
            case POSITIVE -> winding > 0;
        };
    }
}
