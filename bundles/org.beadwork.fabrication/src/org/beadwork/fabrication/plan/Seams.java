package org.beadwork.fabrication.plan;

import java.util.List;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.util.DoubleList;
import org.beadwork.geometry.util.PointIndex;
import org.beadwork.toolpath.Toolpath;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Moves the start of closed walls to where the seam setting wants it. */
final class Seams {
    static final Parameter SEAM = Parameter.choice(
            "seam",
            List.of("aligned", "nearest", "rear"),
            "Where closed walls start: as below, near the head, or behind.");

    /** A seam below that is further from a wall than this belongs to some other wall. */
    private static final double ALIGN_REACH_MM = 3;

    private final String mode;
    private final List<Coordinate> below;
    private final PointIndex index;

    Seams(String mode, List<Coordinate> below) {
        this.mode = mode;
        this.below = below;
        DoubleList x = new DoubleList();
        DoubleList y = new DoubleList();
        for (Coordinate seam : below) {
            x.add(seam.x);
            y.add(seam.y);
        }
        index = PointIndex.allOn(x, y);
    }

    Extrusion place(Extrusion extrusion) {
        Toolpath path = extrusion.path();
        if (extrusion.pinned() || !path.isClosed() || !extrusion.kind().isWall() || mode.equals("nearest")) {
            return extrusion;
        }
        if (mode.equals("rear")) {
            return new Extrusion(extrusion.kind(), path.startingAt(rearmost(path)), true);
        }
        Toolpath aligned = aligned(path);
        // An inner wall with no seam to follow may start wherever the head is.
        if (aligned == null && extrusion.kind() == Kind.INNER_WALL) {
            return extrusion;
        }
        return new Extrusion(extrusion.kind(), aligned == null ? path.startingAt(rearmost(path)) : aligned, true);
    }

    private static int rearmost(Toolpath path) {
        int best = 0;
        for (int i = 1; i < path.size(); i++) {
            // The slight tilt picks the same end of a level back face on every layer.
            if (path.y(i) + path.x(i) / 1000 > path.y(best) + path.x(best) / 1000) {
                best = i;
            }
        }
        return best;
    }

    private @Nullable Toolpath aligned(Toolpath path) {
        Coordinate best = null;
        double nearest = ALIGN_REACH_MM;
        for (int i = 0; i < path.size() && !below.isEmpty(); i++) {
            Coordinate seam = below.get(index.nearest(path.x(i), path.y(i)));
            double distance = seam.distance(path.position(i));
            if (distance < nearest) {
                nearest = distance;
                best = seam;
            }
        }
        return best == null ? null : path.startingNear(best.x, best.y);
    }
}
