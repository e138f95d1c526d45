package org.beadwork.fabrication.plan;

import org.beadwork.fabrication.Kind;

/**
 * One thing that the head does. It ends at x and y, which are rounded as G-code rounds them.
 *
 * @param length the distance in the plane
 * @param width of the bead, or 0 if nothing is laid
 * @param kind of the path that the move belongs or leads to
 */
public record Move(Action action, double x, double y, double length, double width, Kind kind) {
    public static final int PLACES = 3;

    public enum Action {
        RETRACT,
        /** Up to the layer's height. */
        RISE,
        TRAVEL,
        /** Undoes a retraction. */
        PRIME,
        EXTRUDE
    }

    public boolean extrudes() {
        return action == Action.EXTRUDE;
    }
}
