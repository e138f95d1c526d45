package org.beadwork.skeleton.voronoi;

/**
 * The circle that touches three sites in counter-clockwise order, in exact arithmetic: the slow path behind {@link
 * Circles}. Its centre is (x / w, y / w) from the anchor site, its radius r / w, and w is positive.
 */
final class ExactCircle {
    private record Vector(Surd x, Surd y) {
        static Vector of(long x, long y) {
            return new Vector(Surd.of(x), Surd.of(y));
        }

        Vector plus(Vector other) {
            return new Vector(x.plus(other.x), y.plus(other.y));
        }

        Vector minus(Vector other) {
            return new Vector(x.minus(other.x), y.minus(other.y));
        }

        Vector times(Surd factor) {
            return new Vector(x.times(factor), y.times(factor));
        }

        Vector turnedLeft() {
            return new Vector(y.negate(), x);
        }

        Surd dot(Vector other) {
            return x.times(other.x).plus(y.times(other.y));
        }

        Surd cross(Vector other) {
            return turnedLeft().dot(other);
        }
    }

    /** A circle through the anchor, centred in the unit direction u, touches a site at curvature (a + g·u) / b. */
    private record Curvature(Surd a, Vector g, Surd b) {}

    /** A point as an offset from the centre, times w and a positive scale. */
    private record Offset(Vector scaled, Surd scale) {}

    private final Sites sites;
    private final Surd.Tower tower = new Surd.Tower();
    private final int anchor;
    private Vector centre = Vector.of(0, 0);
    private Surd r = Surd.ZERO;
    private Surd w = Surd.ONE;

    /** The anchor must be a vertex site, unless all three are segments. */
    ExactCircle(Sites sites, int anchor, int second, int third) {
        this.sites = sites;
        this.anchor = anchor;
        if (Sites.isSegment(anchor)) {
            touchThreeLines(second, third);
        } else {
            passThroughAnchor(curvature(second), curvature(third));
        }
        if (w.signum() < 0) {
            centre = centre.times(Surd.of(-1));
            r = r.negate();
            w = w.negate();
        }
    }

    private Curvature curvature(int site) {
        Vector position = position(site);
        if (Sites.isSegment(site)) {
            Vector outward = direction(site).turnedLeft().times(Surd.of(-1));
            return new Curvature(length(site), outward, outward.dot(position));
        }
        return new Curvature(Surd.ZERO, position.plus(position), position.dot(position));
    }

    /** Equal curvatures give m·u = k; of the two unit vectors that solve it, the order of the sites picks one. */
    private void passThroughAnchor(Curvature first, Curvature second) {
        Vector m = first.g.times(second.b).minus(second.g.times(first.b));
        Surd k = first.b.times(second.a).minus(second.b.times(first.a));
        Surd norm = m.dot(m);
        Vector u = m.times(k).plus(m.turnedLeft().times(tower.sqrt(norm.minus(k.squared()))));
        Curvature apart = first.b.signum() != 0 ? first : second;
        centre = u.times(apart.b);
        r = norm.times(apart.b);
        w = apart.a.times(norm).plus(apart.g.dot(u));
    }

    /** Cramer's rule on direction × (centre − start) = length · radius. */
    private void touchThreeLines(int second, int third) {
        Vector d0 = direction(anchor);
        Vector d1 = direction(second);
        Vector d2 = direction(third);
        Surd l0 = length(anchor);
        Surd l1 = length(second);
        Surd l2 = length(third);
        Surd offset1 = d1.cross(position(second));
        Surd offset2 = d2.cross(position(third));
        Vector row1 = d1.times(l0).minus(d0.times(l1));
        Vector row2 = d2.times(l0).minus(d0.times(l2));
        centre = row2.times(offset1).minus(row1.times(offset2));
        r = d0.cross(d2).times(offset1).minus(d0.cross(d1).times(offset2));
        w = d1.cross(d2)
                .times(l0)
                .plus(d2.cross(d0).times(l1))
                .plus(d0.cross(d1).times(l2));
    }

    boolean exists() {
        return w.signum() > 0 && r.signum() > 0;
    }

    double x() {
        return sites.x(anchor) + centre.x.over(w);
    }

    double y() {
        return sites.y(anchor) + centre.y.over(w);
    }

    double radius() {
        return r.over(w);
    }

    /** Whether the segment's line passes through the open disc. */
    boolean isCutByLine(int segment) {
        Vector direction = direction(segment);
        Surd height = direction.cross(centreFrom(segment));
        return r.times(length(segment))
                        .minus(height.signum() < 0 ? height.negate() : height)
                        .signum()
                > 0;
    }

    /** Whether the centre projects onto the open segment. */
    boolean faces(int segment) {
        Vector direction = direction(segment);
        Surd along = direction.dot(centreFrom(segment));
        return along.signum() > 0
                && direction.dot(direction).times(w).minus(along).signum() > 0;
    }

    /** Whether the centre's projection onto the segment lies on or right of the chord between two contacts. */
    boolean isBehindChord(int from, int to, int segment) {
        Offset p = nearest(from);
        Offset q = nearest(to);
        Offset f = nearest(segment);
        Surd area = p.scaled
                .cross(q.scaled)
                .times(f.scale)
                .plus(q.scaled.cross(f.scaled).times(p.scale))
                .plus(f.scaled.cross(p.scaled).times(q.scale));
        return area.signum() <= 0;
    }

    private Offset nearest(int site) {
        if (!Sites.isSegment(site)) {
            return new Offset(centreFrom(site).times(Surd.of(-1)), Surd.ONE);
        }
        Vector direction = direction(site);
        return new Offset(direction.turnedLeft().times(centreFrom(site).cross(direction)), direction.dot(direction));
    }

    private Vector centreFrom(int site) {
        return centre.minus(position(site).times(w));
    }

    private Vector position(int site) {
        return Vector.of((long) sites.x(site) - sites.x(anchor), (long) sites.y(site) - sites.y(anchor));
    }

    private Vector direction(int segment) {
        return Vector.of(sites.dx(segment), sites.dy(segment));
    }

    private Surd length(int segment) {
        return tower.sqrt(sites.corners.dot(Sites.start(segment), sites.end(segment), sites.end(segment)));
    }
}
