package org.beadwork.job.hold;

import java.util.List;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.locationtech.jts.geom.Coordinate;

/**
 * Beads that would fall.
 *
 * @param kind the kind of those beads, or of the first of them
 * @param isIsland whether nothing at all holds them. If not, they are stretches of beads that are held elsewhere.
 * @param points places along them, of which the first is the one to show to the user
 */
public record Fault(Kind kind, boolean isIsland, List<Coordinate> points) {
    public static Fault ofIsland(List<Extrusion> beads) {
        return new Fault(
                beads.get(0).kind(),
                true,
                beads.stream().flatMap(bead -> bead.path().points().stream()).toList());
    }

    /** What is wrong, as the start of a sentence. */
    public String words() {
        if (kind.isSupport()) {
            return isIsland ? "support starts in mid-air" : "support hangs in the air";
        }
        if (kind == Kind.SPARSE) {
            return isIsland ? "infill starts in mid-air" : "infill hangs in the air";
        }
        if (isIsland) {
            return "an island starts in mid-air";
        }
        return kind.isWall()
                ? "a wall hangs in the air"
                : kind == Kind.BRIDGE ? "a bridge is loose or too long" : "a skin hangs in the air";
    }
}
