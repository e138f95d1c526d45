package org.beadwork.fabrication;

import java.util.Locale;

/** What a path is for. */
public enum Kind {
    SKIRT("Skirt/Brim"),
    OUTER_WALL("External perimeter"),
    INNER_WALL("Perimeter"),
    /** An adaptive bead where a region is too narrow for infill lines. */
    SLIVER("Solid infill"),
    BRIDGE("Bridge infill"),
    SOLID("Solid infill"),
    TOP("Top solid infill"),
    SPARSE("Internal infill");

    private final String viewerType;

    Kind(String viewerType) {
        this.viewerType = viewerType;
    }

    /** The name that G-code viewers know. */
    public String viewerType() {
        return viewerType;
    }

    /** "outer wall". */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public boolean isWall() {
        return this == OUTER_WALL || this == INNER_WALL;
    }

    /** Whether its width varies, so that the flow model sets its speed. */
    public boolean isAdaptive() {
        return isWall() || this == SLIVER;
    }
}
