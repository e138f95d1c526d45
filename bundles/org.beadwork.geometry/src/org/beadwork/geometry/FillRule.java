package org.beadwork.geometry;

/** Which points a set of rings encloses. */
public enum FillRule {
    /** Those inside an odd number of rings, as in WKT. */
    EVEN_ODD,
    /** Those that the rings wind round, as in the section of a mesh: overlapping solids unite. */
    NON_ZERO;

    boolean fills(int winding) {
        return this == EVEN_ODD ? (winding & 1) != 0 : winding != 0;
    }
}
