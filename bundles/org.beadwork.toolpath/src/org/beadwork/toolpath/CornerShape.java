package org.beadwork.toolpath;

/** What the refit makes of the corners of beads. */
public enum CornerShape {
    /** They swell and wrap round each other, which leaves no gap where the width can follow the path. */
    ROUNDED,

    /**
     * They stay as the paper's method makes them. A move has one width, and a swelling is too short to be worth several,
     * so in fitted moves a pointed corner fills better than a rounded one, and takes fewer.
     */
    POINTED
}
