package org.beadwork.toolpath.refit;

/**
 * A bead's disc in a corner. It lies on the bisector. Lengths are in millimetres.
 *
 * @param bulge how far it stands out over the bead's outer edges; 0 if it touches them
 */
record CornerDisc(double radius, double bulge) {
    /** From a bulge, each edge runs straight back to its place within this many radii: past the next disc's centre. */
    static final double TAPER_RADII = 2.8;

    /** How far its centre is inside each outer edge. */
    double depth() {
        return radius - bulge;
    }

    /** Along a leg, from its centre. */
    double taperLength() {
        return bulge == 0 ? 0 : TAPER_RADII * radius;
    }
}
