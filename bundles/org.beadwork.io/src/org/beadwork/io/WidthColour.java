package org.beadwork.io;

/** The colour of a bead: blue where it is narrow, grey at the preferred width, red where it is wide. */
public final class WidthColour {
    /** The deviation from the preferred width, as a share of it, at which the colour is full. */
    public static final double FULL_DEVIATION = 0.4;

    private static final int NARROW = 0x1F5FD6;
    private static final int PREFERRED = 0xB8B8B8;
    private static final int WIDE = 0xD62B1F;

    private WidthColour() {}

    /** As 0xRRGGBB. */
    public static int of(double width, double preferred) {
        double share = Math.min(1, Math.abs(width / preferred - 1) / FULL_DEVIATION);
        return mix(PREFERRED, width < preferred ? NARROW : WIDE, share);
    }

    public static int mix(int from, int to, double share) {
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int a = (from >> shift) & 0xFF;
            colour |= (int) Math.round(a + share * (((to >> shift) & 0xFF) - a)) << shift;
        }
        return colour;
    }

    public static String css(double width, double preferred) {
        return "#" + Integer.toHexString(0x1000000 | of(width, preferred)).substring(1);
    }
}
