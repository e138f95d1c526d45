package org.beadwork.fabrication;

import java.util.Locale;

/** What a path is for. */
public enum Kind {
    SKIRT("skirt", "Skirt/Brim"),
    OUTER_WALL("outer wall", "External perimeter"),
    INNER_WALL("inner wall", "Perimeter"),
    /** An adaptive bead where a region is too narrow for infill lines. */
    SLIVER("sliver", "Solid infill"),
    BRIDGE("bridge", "Bridge infill"),
    SOLID("solid", "Solid infill"),
    TOP("top", "Top solid infill"),
    SPARSE("sparse", "Internal infill"),
    SUPPORT("support", "Support material"),
    /** The top of support, on which the part lies. */
    SUPPORT_INTERFACE("support interface", "Support material interface");

    private final String token;
    private final String viewerType;

    Kind(String token, String viewerType) {
        this.token = token;
        this.viewerType = viewerType;
    }

    /** What a saved job calls it. It never changes. */
    public String token() {
        return token;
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

    public boolean isSupport() {
        return this == SUPPORT || this == SUPPORT_INTERFACE;
    }

    /** Whether its width varies, so that the flow model sets its speed. */
    public boolean isAdaptive() {
        return isWall() || this == SLIVER;
    }
}
