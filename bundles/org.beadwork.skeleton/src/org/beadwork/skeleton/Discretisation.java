package org.beadwork.skeleton;

import org.beadwork.skeleton.voronoi.Support;
import org.beadwork.skeleton.voronoi.VoronoiDiagram;

/**
 * Turns a Voronoi diagram into a trapezoidation. Parabolic and vertex-vertex edges get nodes at their apex, at the
 * bounds of their significant part, and at most one step apart in between. Every node gets its ribs.
 */
final class Discretisation {
    private final VoronoiDiagram diagram;
    private final double stepMm;

    /** Where significance ends, as an offset from the apex for each unit of the bisector's gap. */
    private final double significantSlope;

    private final Trapezoidation skeleton;

    Discretisation(VoronoiDiagram diagram, double stepMm, double maxBisectorAngle) {
        this.diagram = diagram;
        this.stepMm = stepMm;
        significantSlope = 1 / StrictMath.tan(maxBisectorAngle / 2);
        // Curves and ramps typically add half as many edges again.
        skeleton = new Trapezoidation(diagram.halfEdgeCount() * 3 / 4 + 1);
    }

    Trapezoidation run() {
        for (int vertex = 0; vertex < diagram.vertexCount(); vertex++) {
            skeleton.addNode(diagram.x(vertex), diagram.y(vertex), diagram.radius(vertex));
        }
        for (int h = 0; h < diagram.halfEdgeCount(); h += 2) {
            skeleton.addEdge(diagram.from(h), diagram.from(h ^ 1));
        }
        for (int h = 0; h < diagram.halfEdgeCount(); h++) {
            skeleton.link(h, diagram.next(h));
        }
        for (int h = 0; h < diagram.halfEdgeCount(); h += 2) {
            Support right = diagram.support(h);
            Support left = diagram.support(h ^ 1);
            addRib(h, right);
            addRib(h ^ 1, left);
            if (right.isVertex() || left.isVertex()) {
                new Curve(h, right, left).discretise();
            }
        }
        return skeleton;
    }

    private void addRib(int h, Support support) {
        int node = skeleton.from(h);
        double along = support.nearestAlong(skeleton.x(node), skeleton.y(node));
        skeleton.setSupport(h, support.x() + along * support.directionX(), support.y() + along * support.directionY());
    }

    /** One edge, cut from its start towards its end. */
    private final class Curve {
        private final Support right;
        private final Support left;
        private final Bisector bisector;

        /** The part that is not yet cut, and the offset at which it starts. */
        private int rest;

        private double reached;

        Curve(int h, Support right, Support left) {
            this.right = right;
            this.left = left;
            bisector = right.isVertex() ? Bisector.between(right, left) : Bisector.between(left, right);
            rest = h;
            reached = offsetOf(skeleton.from(h));
        }

        void discretise() {
            double end = offsetOf(skeleton.to(rest));
            double direction = Math.signum(end - reached);
            for (int side = -1; side <= 1; side++) {
                double stop = side == 0 ? 0 : side * direction * significantSlope * bisector.gap();
                double clearance = Math.min((stop - reached) * direction, (end - stop) * direction);
                if (clearance > VoronoiDiagram.MERGE_DISTANCE_MM) {
                    stepTo(stop);
                    cutAt(stop);
                }
            }
            stepTo(end);
        }

        private void stepTo(double stop) {
            double start = reached;
            double fastest = bisector.speed(Math.max(Math.abs(start), Math.abs(stop)));
            double longest = Math.abs(stop - start) * fastest;
            int pieces = (int) Math.ceil(longest / stepMm);
            for (int i = 1; i < pieces; i++) {
                cutAt(start + (stop - start) * i / pieces);
            }
        }

        private void cutAt(double s) {
            int before = rest;
            rest = skeleton.split(before, bisector.x(s), bisector.y(s), bisector.radius(s));
            addRib(rest, right);
            addRib(before ^ 1, left);
            reached = s;
        }

        private double offsetOf(int node) {
            return bisector.offsetOf(skeleton.x(node), skeleton.y(node));
        }
    }
}
