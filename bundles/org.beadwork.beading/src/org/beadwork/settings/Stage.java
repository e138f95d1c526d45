package org.beadwork.settings;

/** What a change of a setting outdates. */
public enum Stage {
    /** The outlines of the layers, and all that comes after. Edits of outlines and of paths no longer fit. */
    LAYERS,
    /** The walls and the infill, and all that comes after. Edits of paths no longer fit. */
    PATHS,
    /** Only where a part stands on the bed. Its edits go with it. */
    PLACE,
    /** Only the order, the speeds and the text. */
    MOVES
}
