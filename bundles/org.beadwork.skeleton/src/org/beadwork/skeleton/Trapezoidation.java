package org.beadwork.skeleton;

import java.util.Arrays;
import org.beadwork.skeleton.voronoi.VoronoiDiagram;
import org.locationtech.jts.geom.Polygon;

/**
 * The skeletal trapezoidation of one polygon, in millimetres.
 *
 * <p>Nodes and edges form the medial axis. Each edge has the half-edges {@code h} and {@code h ^ 1}, and each
 * half-edge stands for the trapezoid on its right. A rib joins a node to its support on the outline.
 *
 * <pre>
 *   from(h) --- h ---> to(h) --- next(h) --->      medial axis
 *      |                 |
 *      | rib             | rib
 *      |                 |
 *  support(h) --- support(next(h)) ---------->     outline
 * </pre>
 *
 * Following {@link #next} visits the trapezoids of one domain in order. Along an edge the radius is linear.
 */
public final class Trapezoidation {
    // What a walk reads together lies side by side, as the processor can fetch ahead in only a few arrays at once.
    private static final int X = 0;
    private static final int Y = 1;
    private static final int RADIUS = 2;
    private static final int NODE_FIELDS = 3;
    private static final int FROM = 0;
    private static final int NEXT = 1;

    private double[] nodes;
    private int[] leaving;
    private int nodeCount;

    private int[] links;
    private int[] previous;
    private double[] supports;
    private int halfEdgeCount;

    Trapezoidation(int capacity) {
        nodes = new double[NODE_FIELDS * capacity];
        leaving = new int[capacity];
        links = new int[4 * capacity];
        previous = new int[2 * capacity];
        supports = new double[4 * capacity];
    }

    /**
     * Builds and checks the trapezoidation of a valid polygon on the grid. The caller owns the result.
     *
     * @param stepMm the longest piece that a parabolic or vertex-vertex edge is cut into
     * @param maxBisectorAngle α_max in radians; nodes are placed where an edge's bisector angle passes it
     * @throws SkeletonException if the result fails its check
     */
    public static Trapezoidation of(Polygon polygon, double stepMm, double maxBisectorAngle) {
        Trapezoidation skeleton = new Discretisation(new VoronoiDiagram(polygon), stepMm, maxBisectorAngle).run();
        SkeletonCheck.verify(skeleton, polygon);
        return skeleton;
    }

    public int nodeCount() {
        return nodeCount;
    }

    public double x(int node) {
        return nodes[NODE_FIELDS * node + X];
    }

    public double y(int node) {
        return nodes[NODE_FIELDS * node + Y];
    }

    /** The feature radius: the distance to the outline. */
    public double radius(int node) {
        return nodes[NODE_FIELDS * node + RADIUS];
    }

    /** Some half-edge that starts at the node; {@link #turn} gives the others. */
    public int leaving(int node) {
        return leaving[node];
    }

    /** The next half-edge that starts at the same node. */
    public int turn(int h) {
        return next(h ^ 1);
    }

    public int halfEdgeCount() {
        return halfEdgeCount;
    }

    public int from(int h) {
        return links[2 * h + FROM];
    }

    public int to(int h) {
        return from(h ^ 1);
    }

    public int next(int h) {
        return links[2 * h + NEXT];
    }

    public double supportX(int h) {
        return supports[2 * h + X];
    }

    public double supportY(int h) {
        return supports[2 * h + Y];
    }

    public double length(int h) {
        double dx = x(to(h)) - x(from(h));
        double dy = y(to(h)) - y(from(h));
        return Math.sqrt(dx * dx + dy * dy);
    }

    /**
     * Puts a node, with its two ribs, a fraction t along h. Then h ends at that node.
     *
     * @return the new half-edge that carries on from there
     */
    public int split(int h, double t) {
        int a = from(h);
        int b = to(h);
        int rest = split(h, lerp(x(a), x(b), t), lerp(y(a), y(b), t), lerp(radius(a), radius(b), t));
        setSupportBetween(rest, h, t);
        setSupportBetween(h ^ 1, rest ^ 1, 1 - t);
        return rest;
    }

    private void setSupportBetween(int h, int before, double t) {
        setSupport(h, lerp(supportX(before), supportX(next(h)), t), lerp(supportY(before), supportY(next(h)), t));
    }

    /** Leaves the supports of the two half-edges that start at the new node to the caller. */
    int split(int h, double nodeX, double nodeY, double nodeRadius) {
        int twin = h ^ 1;
        int end = to(h);
        int node = addNode(nodeX, nodeY, nodeRadius);
        int rest = addEdge(node, end);
        links[2 * twin + FROM] = node;
        setSupport(rest ^ 1, supportX(twin), supportY(twin));
        if (next(h) == twin) {
            link(rest, rest ^ 1);
        } else {
            link(rest, next(h));
            link(previous[twin], rest ^ 1);
        }
        link(h, rest);
        link(rest ^ 1, twin);
        return rest;
    }

    int addNode(double nodeX, double nodeY, double nodeRadius) {
        if (nodeCount == leaving.length) {
            nodes = Arrays.copyOf(nodes, 2 * nodes.length);
            leaving = Arrays.copyOf(leaving, 2 * nodeCount);
        }
        nodes[NODE_FIELDS * nodeCount + X] = nodeX;
        nodes[NODE_FIELDS * nodeCount + Y] = nodeY;
        nodes[NODE_FIELDS * nodeCount + RADIUS] = nodeRadius;
        return nodeCount++;
    }

    int addEdge(int start, int end) {
        int h = halfEdgeCount;
        if (h == previous.length) {
            links = Arrays.copyOf(links, 2 * links.length);
            previous = Arrays.copyOf(previous, 2 * h);
            supports = Arrays.copyOf(supports, 2 * supports.length);
        }
        links[2 * h + FROM] = start;
        links[2 * (h ^ 1) + FROM] = end;
        leaving[start] = h;
        leaving[end] = h ^ 1;
        halfEdgeCount += 2;
        return h;
    }

    void link(int h, int following) {
        links[2 * h + NEXT] = following;
        previous[following] = h;
    }

    void setSupport(int h, double onOutlineX, double onOutlineY) {
        supports[2 * h + X] = onOutlineX;
        supports[2 * h + Y] = onOutlineY;
    }

    private static double lerp(double a, double b, double t) {
        return a + (b - a) * t;
    }
}
