package org.beadwork.toolpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.beadwork.skeleton.Trapezoidation;

/**
 * Chains the sites of each bead by following the trapezoids of a domain in order. Where the feature gets too thin for
 * the bead, it crosses the skeleton and carries on in the domain on the other side.
 *
 * <p>A bead that never touches the centre comes out as a simplified loop. Any other comes out as strands, to be joined.
 */
final class Chaining {
    private final Sites sites;
    private final Trapezoidation graph;
    private final Simplification simplification;
    private final Consumer<Toolpath> loops;
    private final List<Strand> strands = new ArrayList<>();
    private final Toolpath.Builder path = new Toolpath.Builder();

    /** For each half-edge, how many beads have been chained across its first rib. */
    private final int[] chained;

    private Chaining(Sites sites, Simplification simplification, Consumer<Toolpath> loops) {
        this.simplification = simplification;
        this.sites = sites;
        this.graph = sites.graph;
        this.loops = loops;
        chained = new int[graph.halfEdgeCount()];
    }

    static List<Strand> chain(Sites sites, Simplification simplification, Consumer<Toolpath> loops) {
        Chaining chaining = new Chaining(sites, simplification, loops);
        chaining.chainSideBeads();
        chaining.chainCentreBeads();
        return chaining.strands;
    }

    private void chainSideBeads() {
        int[] ribs = new int[graph.halfEdgeCount()];
        Arrays.setAll(ribs, h -> h);
        int count = ribs.length;
        for (int bead = 0; count > 0; bead++) {
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int h = ribs[i];
                if (sites.crossesRibs(graph.from(h), bead)) {
                    ribs[kept++] = h;
                    if (sites.centreBead(graph.to(h)) == bead) {
                        leaveCentre(h ^ 1, bead);
                    }
                }
            }
            count = kept;
            for (int i = 0; i < count; i++) {
                if (chained[ribs[i]] == bead) {
                    follow(ribs[i], bead, simplification);
                    loops.accept(simplification.closeLoop(bead));
                }
            }
        }
    }

    private void leaveCentre(int h, int bead) {
        path.clear();
        sites.addAtNode(graph.from(h), path);
        int end = follow(graph.next(h), bead, path);
        sites.addAtNode(graph.to(end), path);
        strands.add(new Strand(path.build(false, bead), h, end, false));
    }

    /** Adds sites until the bead is back at its start (returning -1) or reaches the centre (returning the half-edge). */
    private int follow(int first, int bead, SiteSink sink) {
        int h = first;
        do {
            chained[h] = bead + 1;
            sites.addOnRib(h, bead, sink);
            int node = graph.to(h);
            if (sites.crossesRibs(node, bead)) {
                h = graph.next(h);
            } else if (sites.centreBead(node) == bead) {
                return h;
            } else {
                sites.addOnEdge(h, bead, sink);
                h = graph.next(h ^ 1);
            }
        } while (h != first);
        return -1;
    }

    /** Two trapezoids border on each piece of a centre bead; going by edges lays it once. */
    private void chainCentreBeads() {
        for (int h = 0; h < graph.halfEdgeCount(); h += 2) {
            int bead = sites.centreBead(graph.from(h));
            if (bead >= 0 && bead == sites.centreBead(graph.to(h))) {
                path.clear();
                sites.addAtNode(graph.from(h), path);
                sites.addAtNode(graph.to(h), path);
                strands.add(new Strand(path.build(false, bead), h, h, true));
            }
        }
    }
}
