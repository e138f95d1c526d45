package org.beadwork.toolpath.refit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.beadwork.geometry.util.IntList;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;

/** All of a layer's beads, and its borders, as chains of discs in flat arrays. Near a spot they are close and loose. */
final class Discs {
    /** The most that loose discs are apart, in preferred widths. */
    private static final double SPACING = 0.36;

    /** A loose site this close to another, in preferred widths, is left out: the two would move apart as a zigzag. */
    private static final double CROWDED = 0.15;

    /** The outer bead's corners stay where they are if they turn by more than this, about 78°. */
    private static final double PINNED_COSINE = 0.2;

    double[] x;
    double[] y;
    double[] radius;

    /** The disc that follows in the chain; the disc itself at the end of an open one. */
    int[] next;

    int[] previous;
    int[] chain;
    int count;

    // Where each disc was when it was added.
    double[] startX = new double[0];
    double[] startY = new double[0];
    double[] startRadius = new double[0];

    /** The discs that may move, in order along their chains. */
    final IntList loose = new IntList();

    /** Those of them that belong to an outer bead. */
    final IntList outerLoose = new IntList();

    // The ends of open paths, which may slide: of the outer bead, and of the others.
    final IntList outerEnds = new IntList();
    final IntList ends = new IntList();

    private final IntList chainStart = new IntList();

    /** The chains that have a loose disc or an end that may slide. */
    private final BitSet changing = new BitSet();

    private final Refit.Bounds bounds;
    private final Spots spots;
    private final Toolpath.Builder out = new Toolpath.Builder();

    Discs(Refit.Bounds bounds, Spots spots, int expectedCount) {
        x = new double[expectedCount];
        y = new double[expectedCount];
        radius = new double[expectedCount];
        next = new int[expectedCount];
        previous = new int[expectedCount];
        chain = new int[expectedCount];
        this.bounds = bounds;
        this.spots = spots;
        chainStart.add(0);
    }

    void addPath(Toolpath path) {
        if (path.bead() < bounds.fixedBeads() || path.size() == 1) {
            for (int site = 0; site < path.size(); site++) {
                add(path.x(site), path.y(site), path.width(site) / 2);
            }
        } else {
            addChanging(path);
        }
        endChain(path.isClosed());
    }

    private void addChanging(Toolpath path) {
        int first = count;
        int looseBefore = loose.size();
        for (int site = 0; site < path.size(); site++) {
            if (spots.isNear(path.x(site), path.y(site))) {
                addNearSpot(path, site);
            } else {
                add(path.x(site), path.y(site), path.width(site) / 2);
            }
            if (site < path.segmentCount()) {
                sample(path, site);
            }
        }
        if (!path.isClosed()) {
            IntList sliding = path.bead() == 0 ? outerEnds : ends;
            sliding.add(first);
            sliding.add(count - 1);
        }
        for (int i = looseBefore; path.bead() == 0 && i < loose.size(); i++) {
            outerLoose.add(loose.get(i));
        }
        changing.set(chainStart.size() - 1, !path.isClosed() || loose.size() > looseBefore);
    }

    private void addNearSpot(Toolpath path, int site) {
        boolean end = !path.isClosed() && (site == 0 || site == path.size() - 1);
        boolean pinned = path.bead() == 0 && (end || CornerRounding.turnCosine(path, site) < PINNED_COSINE);
        if (site == 0 || end || !isCrowded(path, site)) {
            if (!pinned) {
                loose.add(count);
            }
            add(path.x(site), path.y(site), path.width(site) / 2);
        }
    }

    private boolean isCrowded(Toolpath path, int site) {
        double limit = CROWDED * bounds.preferred();
        double dx = x[count - 1] - path.x(site);
        double dy = y[count - 1] - path.y(site);
        int after = path.after(site);
        boolean crowded = dx * dx + dy * dy < limit * limit
                || (path.distance(site, after) < limit && CornerRounding.isCorner(path, after));
        return crowded && !CornerRounding.isCorner(path, site);
    }

    /** Adds loose discs where the segment is near a spot, and a fixed one at each end of such a stretch. */
    private void sample(Toolpath path, int site) {
        int after = path.after(site);
        double length = path.distance(site, after);
        int pieces = (int) Math.ceil(length / (SPACING * bounds.preferred()));
        double stepX = (path.x(after) - path.x(site)) / pieces;
        double stepY = (path.y(after) - path.y(site)) / pieces;
        double stepRadius = (path.width(after) - path.width(site)) / 2 / pieces;
        int stride = Math.max(1, (int) (spots.clearMm() * pieces / length));
        int added = 0;
        for (int i = 0; pieces > 1 && i <= pieces; ) {
            double atX = path.x(site) + i * stepX;
            double atY = path.y(site) + i * stepY;
            for (int k = Math.max(added + 1, i - 1); spots.isNear(atX, atY) && k <= Math.min(i + 1, pieces - 1); k++) {
                if (spots.isNear(path.x(site) + k * stepX, path.y(site) + k * stepY)) {
                    loose.add(count);
                }
                add(path.x(site) + k * stepX, path.y(site) + k * stepY, path.width(site) / 2 + k * stepRadius);
                added = k;
            }
            i = spots.isAround(atX, atY) || i == pieces ? i + 1 : Math.min(pieces, i + stride);
        }
    }

    /** Borders come after all paths. */
    void addBorder(Coordinate[] ring) {
        for (int i = 1; i < ring.length; i++) {
            add(ring[i].x, ring[i].y, 0);
        }
        endChain(true);
    }

    /** Call it once all are added. */
    void rememberStart() {
        startX = Arrays.copyOf(x, count);
        startY = Arrays.copyOf(y, count);
        startRadius = Arrays.copyOf(radius, count);
    }

    /** Undoes the moves of a disc and of the whole stretch of moved discs round it. */
    void restoreAround(int disc) {
        restore(disc);
        for (int[] link : List.of(next, previous)) {
            for (int at = link[disc]; x[at] != startX[at] || y[at] != startY[at]; at = link[at]) {
                restore(at);
            }
        }
    }

    private void restore(int disc) {
        x[disc] = startX[disc];
        y[disc] = startY[disc];
        radius[disc] = startRadius[disc];
    }

    private void add(double discX, double discY, double discRadius) {
        if (count == x.length) {
            x = Arrays.copyOf(x, 2 * count);
            y = Arrays.copyOf(y, 2 * count);
            radius = Arrays.copyOf(radius, 2 * count);
            next = Arrays.copyOf(next, 2 * count);
            previous = Arrays.copyOf(previous, 2 * count);
            chain = Arrays.copyOf(chain, 2 * count);
        }
        x[count] = discX;
        y[count] = discY;
        radius[count] = discRadius;
        next[count] = count + 1;
        previous[count] = count - 1;
        chain[count++] = chainStart.size();
    }

    private void endChain(boolean closed) {
        int first = chainStart.get(chainStart.size() - 1);
        next[count - 1] = closed ? first : count - 1;
        previous[first] = closed ? count - 1 : first;
        chainStart.add(count);
    }

    double distance(int a, int b) {
        return Math.sqrt((x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]));
    }

    /** The path as it is now, narrowed wherever its width would change faster than the bounds allow. */
    Toolpath path(int index, Toolpath original) {
        if (!changing.get(index)) {
            return original;
        }
        int first = chainStart.get(index);
        int end = chainStart.get(index + 1);
        for (int disc = first; disc < end; disc++) {
            narrowFrom(disc, next);
            narrowFrom(disc, previous);
        }
        out.clear();
        for (int disc = first; disc < end; disc++) {
            out.add(x[disc], y[disc], 2 * radius[disc]);
        }
        return out.build(original.isClosed(), original.bead());
    }

    private void narrowFrom(int start, int[] link) {
        for (int disc = start; radius[link[disc]] > radius[disc]; disc = link[disc]) {
            double most = radius[disc] + bounds.maxGradient() / 2 * distance(disc, link[disc]);
            if (radius[link[disc]] <= most) {
                return;
            }
            radius[link[disc]] = most;
        }
    }
}
