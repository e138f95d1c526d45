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
    /** A bead in the air may stray this many nozzles from the line between its holds, as parts that print well do. */
    private static final double STRAY_NOZZLES = 6.25;

    /** A loose stretch that is shorter than this many nozzles is a blemish that the next layer covers. */
    private static final double LEAST_LOOSE_NOZZLES = 15;

    /** Lines of one kind leave a hole in their layer if more than this many nozzles of them are loose. */
    private static final double LEAST_LOOSE_LINES_NOZZLES = 150;

    /** A straight bead sags if its holds are further apart than this, whatever the nozzle. */
    private static final double LONGEST_BRIDGE_MM = 60;

    /** A bead that just misses the one below droops onto it. The gap may be this many layer heights wide. */
    private static final double DROOP_HEIGHTS = 1.25;

    /** Nor may that gap be wider than this many nozzles. */
    private static final double DROOP_NOZZLES = 0.625;

    private final double nozzleMm;
    private final double reachMm;

    /** @param spreadMm how much wider than planned the layer below is on each side, as the first layer is squashed */
    public LooseBeads(double nozzleMm, double layerHeightMm, double spreadMm) {
        this.nozzleMm = nozzleMm;
        reachMm = spreadMm + Math.min(DROOP_HEIGHTS * layerHeightMm, DROOP_NOZZLES * nozzleMm);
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
                stretches(path.path(), hold).forEach(points -> faults.add(new Fault(path.kind(), false, points)));
            } else {
                lines.computeIfAbsent(path.kind(), kind -> new ArrayList<>()).addAll(stretches(path.path(), hold));
            }
        }
        lines.forEach((kind, stretches) -> {
            if (stretches.stream().mapToDouble(Segments::length).sum() > LEAST_LOOSE_LINES_NOZZLES * nozzleMm) {
                stretches.forEach(points -> faults.add(new Fault(kind, false, points)));
            }
        });
        return faults;
    }

    private List<List<Coordinate>> stretches(Toolpath path, Hold hold) {
        Toolpath dense = path.subdivided(nozzleMm);
        return LooseStretches.of(
                        dense,
                        i -> hold.touches(dense.x(i), dense.y(i), dense.width(i) / 2 + reachMm),
                        STRAY_NOZZLES * nozzleMm,
                        LONGEST_BRIDGE_MM)
                .stream()
                .filter(points -> Segments.length(points) > LEAST_LOOSE_NOZZLES * nozzleMm)
                .toList();
    }

    /**
     * A quick look, which clears nearly every path. From a point that is held, it skips half of the shortest length that
     * counts as loose. So it lands in the first half of any loose stretch, and then finds the other half in the air.
     */
    private boolean mayBeLoose(Toolpath path, Hold hold) {
        double halfMm = LEAST_LOOSE_NOZZLES * nozzleMm / 2;
        double aheadMm = 0;
        double inAirMm = 0;
        for (int i = 0; i < path.segmentCount(); i++) {
            int j = path.after(i);
            double length = path.distance(i, j);
            for (; aheadMm < length; aheadMm += inAirMm == 0 ? halfMm : nozzleMm) {
                double t = aheadMm / length;
                boolean isHeld = hold.touches(
                        path.x(i) + t * (path.x(j) - path.x(i)),
                        path.y(i) + t * (path.y(j) - path.y(i)),
                        Math.min(path.width(i), path.width(j)) / 2 + reachMm);
                inAirMm = isHeld ? 0 : inAirMm + nozzleMm;
                if (inAirMm >= halfMm - nozzleMm) {
                    return true;
                }
            }
            aheadMm -= length;
        }
        // A stretch may run on over the seam of a loop.
        return path.isClosed() && inAirMm > 0;
    }
}
