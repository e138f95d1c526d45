package org.beadwork.job.hold;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.toolpath.Toolpath;

/**
 * Finds the islands of beads that rest on nothing. An island is a set of beads of one layer that touch each other side by
 * side. It floats if no bead of it overlaps the ground anywhere.
 */
public final class FloatingIslands {
    private final List<Extrusion> paths;
    private final BeadIndex index;

    /** The beads that are known to be held, by their place in the list. */
    private final BitSet held;

    /** The beads that are held, or that belong to an island that was found. */
    private final BitSet settled = new BitSet();

    private FloatingIslands(List<Extrusion> paths, BitSet held) {
        this.paths = paths;
        this.held = held;
        index = new BeadIndex(paths);
        settled.or(held);
    }

    /** The paths must all be of the part, or all of its support. */
    public static List<List<Extrusion>> among(List<Extrusion> paths, Hold ground) {
        BitSet held = new BitSet();
        for (int i = 0; i < paths.size(); i++) {
            held.set(i, touchesAnywhere(paths.get(i).path(), ground));
        }
        return held.cardinality() == paths.size() ? List.of() : new FloatingIslands(paths, held).find();
    }

    /** A bead is tried at points that are half its width apart, until one of them touches. */
    private static boolean touchesAnywhere(Toolpath path, Hold hold) {
        for (int i = 0; i < path.segmentCount(); i++) {
            int j = path.after(i);
            int steps = 1 + (int) (4 * path.distance(i, j) / (path.width(i) + path.width(j)));
            for (int step = 0; step < steps; step++) {
                double t = (double) step / steps;
                if (hold.touches(
                        path.x(i) + t * (path.x(j) - path.x(i)),
                        path.y(i) + t * (path.y(j) - path.y(i)),
                        (path.width(i) + t * (path.width(j) - path.width(i))) / 2)) {
                    return true;
                }
            }
        }
        int last = path.size() - 1;
        return hold.touches(path.x(last), path.y(last), path.width(last) / 2);
    }

    private List<List<Extrusion>> find() {
        List<List<Extrusion>> islands = new ArrayList<>();
        for (int seed = settled.nextClearBit(0); seed < paths.size(); seed = settled.nextClearBit(seed)) {
            List<Integer> island = new ArrayList<>(List.of(seed));
            settled.set(seed);
            if (growsToHeldBead(island)) {
                island.forEach(held::set);
            } else {
                islands.add(island.stream().map(paths::get).toList());
            }
        }
        return islands;
    }

    /** Adds to an island the beads that are joined to it. It stops, and returns true, as soon as it meets a held one. */
    private boolean growsToHeldBead(List<Integer> island) {
        IntPredicate meet = other -> {
            if (!settled.get(other)) {
                settled.set(other);
                island.add(other);
            }
            return held.get(other);
        };
        Hold neighbours = index.neighbours(meet);
        for (int i = 0; i < island.size(); i++) {
            if (touchesAnywhere(paths.get(island.get(i)).path(), neighbours)) {
                return true;
            }
        }
        return false;
    }
}
