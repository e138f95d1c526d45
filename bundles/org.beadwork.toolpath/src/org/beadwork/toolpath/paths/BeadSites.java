package org.beadwork.toolpath.paths;

import org.beadwork.skeleton.Trapezoidation;
import org.beadwork.toolpath.SiteSink;
import org.beadwork.toolpath.beadings.Beading;
import org.beadwork.toolpath.beadings.Beadings;
import org.beadwork.toolpath.centre.MarkedSkeleton;

/** Says where each bead crosses the ribs and edges of the skeleton, and how wide it is there. */
public final class BeadSites {
    final Trapezoidation graph;
    final Beadings beadings;

    /** For each node, how many beads cross its ribs. */
    private final int[] ribBeads;

    /** For each node, whether the next bead after those passes through the node itself. */
    private final boolean[] centreBead;

    private final MarkedSkeleton skeleton;

    public BeadSites(MarkedSkeleton skeleton, Beadings beadings) {
        this.skeleton = skeleton;
        this.graph = skeleton.graph;
        this.beadings = beadings;
        ribBeads = new int[graph.nodeCount()];
        centreBead = new boolean[graph.nodeCount()];
        for (int node = 0; node < ribBeads.length; node++) {
            Beading beading = beadings.get(node);
            ribBeads[node] = beading.beadsWithin(graph.radius(node));
            centreBead[node] = beading.hasCentreBeadAt(graph.radius(node));
        }
    }

    private Beading beading(int node) {
        return beadings.get(node);
    }

    double location(int node, int bead) {
        return beadings.location(node, bead);
    }

    double width(int node, int bead) {
        return beadings.width(node, bead);
    }

    int ribBeads(int node) {
        return ribBeads[node];
    }

    boolean crossesRibs(int node, int bead) {
        return bead < ribBeads[node];
    }

    /** The index of the bead that passes through the node, or -1. */
    int centreBead(int node) {
        return centreBead[node] ? ribBeads[node] : -1;
    }

    /** Whether an inner centre bead that ends at the node does so because the centre goes on with fewer beads. */
    boolean isAtTransition(int node) {
        int central = 0;
        int h = graph.leaving(node);
        do {
            central += skeleton.isCentral(h) ? 1 : 0;
            h = graph.turn(h);
        } while (h != graph.leaving(node));
        return central > 1 && centreBead(node) > 0;
    }

    void addAtNode(int node, SiteSink path) {
        path.add(
                graph.x(node), graph.y(node), beadings.width(node, beading(node).size() - 1));
    }

    /** Adds the site where a bead that crosses the ribs at h's start, but not those at its end, turns round. */
    void addOnEdge(int h, int bead, SiteSink path) {
        Beading near = beading(graph.from(h));
        Beading next = beading(graph.to(h));
        Beading far = bead < next.size() ? next : near;
        double room = graph.radius(graph.from(h)) - near.location(bead);
        double lack = Math.max(0, far.location(bead) - graph.radius(graph.to(h)));
        double t = room / (room + lack);
        addOnEdge(h, t, near.width(bead) + t * (far.width(bead) - near.width(bead)), path);
    }

    void addOnEdge(int h, double t, double width, SiteSink path) {
        double x = graph.x(graph.from(h));
        double y = graph.y(graph.from(h));
        path.add(x + t * (graph.x(graph.to(h)) - x), y + t * (graph.y(graph.to(h)) - y), width);
    }
}
