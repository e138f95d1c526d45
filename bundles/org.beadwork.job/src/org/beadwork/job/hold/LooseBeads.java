package org.beadwork.job.hold;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.fabrication.LooseStretches;
import org.beadwork.geometry.util.Segments;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;

/**
 * Finds beads that are held somewhere, but have so much in the air that the print suffers. One loose stretch of a wall is
 * enough, as it shows and the next layer's wall needs it. The lines that fill an area count only when many are loose.
 */
public final class LooseBeads {
    /**
     * The next three lengths hold for a nozzle of this size. They grow with the root of the nozzle's diameter, as does the
     * length at which a strand sags by a given amount.
     */
    private static final double USUAL_NOZZLE_MM = 0.4;

    /** A bead in the air may stray this far from the line between its holds. Parts that print well have such corners. */
    private static final double STRAY_MM = 2.5;

    /** A shorter loose stretch is a blemish that the next layer covers. */
    private static final double LEAST_LOOSE_MM = 6;

    /** Lines of one kind leave a hole in their layer if more than this length of them is loose. */
    private static final double LEAST_LOOSE_LINES_MM = 60;

    /** A straight bead sags if its holds are further apart than this, whatever the nozzle. */
    private static final double LONGEST_BRIDGE_MM = 60;

    /** A bead that just misses the one below droops onto it. The gap may be this many layer heights wide. */
    private static final double DROOP_HEIGHTS = 1.25;

    /** Whatever the layer's height, it may be this many nozzles wide if the bead sticks to a neighbour, and never more. */
    private static final double WIDEST_GAP_NOZZLES = 0.625;

    private final double nozzleMm;
    private final double scale;
    private final double reachMm;
    private final double besideMm;

    /** @param spreadMm how much wider than planned the layer below is on each side, as the first layer is squashed */
    public LooseBeads(double nozzleMm, double layerHeightMm, double spreadMm) {
        this.nozzleMm = nozzleMm;
        scale = Math.sqrt(nozzleMm / USUAL_NOZZLE_MM);
        besideMm = spreadMm + WIDEST_GAP_NOZZLES * nozzleMm;
        reachMm = Math.min(besideMm, spreadMm + DROOP_HEIGHTS * layerHeightMm);
    }

    public List<Fault> among(List<Extrusion> paths, Ground ground) {
        List<Fault> faults = new ArrayList<>();
        Map<Kind, List<List<Coordinate>>> lines = new EnumMap<>(Kind.class);
        for (Extrusion path : paths) {
            Hold hold = ground.under(path.kind().isSupport());
            if (path.kind() == Kind.SKIRT || !mayBeLoose(path.path(), hold)) {
                continue;
            }
            if (path.kind().isWall()) {
                stretches(path, ground).forEach(points -> faults.add(new Fault(path.kind(), false, points)));
            } else {
                lines.computeIfAbsent(path.kind(), kind -> new ArrayList<>()).addAll(stretches(path, ground));
            }
        }
        lines.forEach((kind, stretches) -> {
            if (stretches.stream().mapToDouble(Segments::length).sum() > LEAST_LOOSE_LINES_MM * scale) {
                stretches.forEach(points -> faults.add(new Fault(kind, false, points)));
            }
        });
        return faults;
    }

    private List<List<Coordinate>> stretches(Extrusion path, Ground ground) {
        Hold below = ground.under(path.kind().isSupport());
        Hold near = below.widenedBy(besideMm);
        Hold neighbours = ground.beside(path);
        Hold hold = below.widenedBy(reachMm)
                .or((x, y, radiusMm) -> near.touches(x, y, radiusMm) && neighbours.touches(x, y, radiusMm));
        Toolpath dense = path.path().subdivided(nozzleMm);
        return LooseStretches.of(
                        dense,
                        i -> hold.touches(dense.x(i), dense.y(i), dense.width(i) / 2),
                        STRAY_MM * scale,
                        LONGEST_BRIDGE_MM)
                .stream()
                .filter(points -> Segments.length(points) > LEAST_LOOSE_MM * scale)
                .toList();
    }

    /**
     * A quick look, which clears nearly every path. From a point that is held, it skips half of the shortest length that
     * counts as loose. So it lands in the first half of any loose stretch, and then finds the other half in the air.
     */
    private boolean mayBeLoose(Toolpath path, Hold hold) {
        double halfMm = LEAST_LOOSE_MM * scale / 2;
        double stepMm = 2 * nozzleMm;
        double aheadMm = 0;
        double inAirMm = 0;
        for (int i = 0; i < path.segmentCount(); i++) {
            int j = path.after(i);
            double length = path.distance(i, j);
            for (; aheadMm < length; aheadMm += inAirMm == 0 ? halfMm : stepMm) {
                double t = aheadMm / length;
                boolean isHeld = hold.touches(
                        path.x(i) + t * (path.x(j) - path.x(i)),
                        path.y(i) + t * (path.y(j) - path.y(i)),
                        Math.min(path.width(i), path.width(j)) / 2 + reachMm);
                inAirMm = isHeld ? 0 : inAirMm + stepMm;
                if (inAirMm >= halfMm - stepMm) {
                    return true;
                }
            }
            aheadMm -= length;
        }
        // A stretch may run on over the seam of a loop.
        return path.isClosed() && inAirMm > 0;
    }
}
