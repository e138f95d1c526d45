package org.beadwork.toolpath.paths;

import java.util.function.Consumer;
import org.beadwork.skeleton.Trapezoidation;
import org.beadwork.toolpath.Toolpath;

/** Traces the inner edge of the innermost wall, round the region that the beadings leave for infill. */
public final class Interior {
    private final BeadSites sites;
    private final Trapezoidation graph;

    private final Trapezoid trapezoid;
    private final double insetMm;

    private Interior(BeadSites sites, double insetMm) {
        this.insetMm = insetMm;
        this.sites = sites;
        this.graph = sites.graph;
        trapezoid = new Trapezoid(sites);
    }

    /** Gives each ring, as a path of no width with the region on its left. */
    public static void trace(BeadSites sites, double insetMm, Consumer<Toolpath> rings) {
        Interior interior = new Interior(sites, insetMm);
        boolean[] traced = new boolean[sites.graph.halfEdgeCount()];
        for (int h = 0; h < traced.length; h++) {
            if (!traced[h] && interior.isInside(sites.graph.from(h))) {
                rings.accept(interior.follow(h, traced));
            }
        }
    }

    private Toolpath follow(int first, boolean[] traced) {
        Toolpath.Builder ring = new Toolpath.Builder();
        int h = first;
        do {
            traced[h] = true;
            trapezoid.moveTo(h).addOnRib(sites.beadings.depth(graph.from(h)) + insetMm, 0, ring);
            if (isInside(graph.to(h))) {
                h = graph.next(h);
            } else {
                // Where the infill ends at a transition, the region is cut off square, before it gets too narrow.
                double near = room(graph.from(h));
                double t = sites.beadings.leavesInfill(graph.to(h)) ? near / (near - room(graph.to(h))) : 0;
                sites.addOnEdge(h, t, 0, ring);
                h = graph.next(h ^ 1);
            }
        } while (h != first);
        return ring.build(true, 0);
    }

    private boolean isInside(int node) {
        return sites.beadings.leavesInfill(node) && room(node) > 0;
    }

    private double room(int node) {
        return graph.radius(node) - sites.beadings.depth(node) - insetMm;
    }
}
