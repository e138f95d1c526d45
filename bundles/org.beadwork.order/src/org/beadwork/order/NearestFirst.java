package org.beadwork.order;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.geometry.util.DoubleList;
import org.beadwork.geometry.util.IntList;
import org.beadwork.geometry.util.PointIndex;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;

/** The paper's greedy order: on to the nearest site of a closed path, or the nearer end of an open one. */
final class NearestFirst {
    private final List<Extrusion> paths;
    private final IntList pathOf = new IntList();
    private final IntList siteOf = new IntList();
    private final int[] firstEntry;
    private final PointIndex entries;

    /** A path starts where it rests on the footing, if it does anywhere that it can start. */
    NearestFirst(List<Extrusion> paths, Footing footing) {
        this.paths = paths;
        firstEntry = new int[paths.size() + 1];
        DoubleList x = new DoubleList();
        DoubleList y = new DoubleList();
        for (int p = 0; p < paths.size(); p++) {
            Toolpath path = paths.get(p).path();
            int stride = stride(paths.get(p));
            for (int pass = 0; pass < 2 && pathOf.size() == firstEntry[p]; pass++) {
                for (int site = 0; site < path.size(); site += stride) {
                    if (pass > 0 || Seams.isFirm(footing, path, site)) {
                        pathOf.add(p);
                        siteOf.add(site);
                        x.add(path.x(site));
                        y.add(path.y(site));
                    }
                }
            }
            firstEntry[p + 1] = pathOf.size();
        }
        entries = new PointIndex(x, y);
    }

    /** From one site that a path may start at to the next. */
    private static int stride(Extrusion extrusion) {
        Toolpath path = extrusion.path();
        return extrusion.pinned() ? path.size() : path.isClosed() ? 1 : path.size() - 1;
    }

    /** Lets a path be chosen, or not. */
    void offer(int path, boolean offered) {
        for (int entry = firstEntry[path]; entry < firstEntry[path + 1]; entry++) {
            entries.set(entry, offered);
        }
    }

    /** The path with the nearest start among those on offer, or -1. */
    int nearestPath(Coordinate head) {
        int entry = entries.nearest(head.x, head.y);
        return entry < 0 ? -1 : pathOf.get(entry);
    }

    /** Appends all the paths to the order, and moves the head along. */
    void appendAll(Coordinate head, List<Extrusion> order) {
        appendAll(path -> Set.of(), head, order);
    }

    /**
     * The same, where some paths must wait for others.
     *
     * @param followers for each path, those that must wait for it
     */
    void appendAll(IntFunction<Set<Integer>> followers, Coordinate head, List<Extrusion> order) {
        int[] waiting = new int[paths.size()];
        for (int p = 0; p < paths.size(); p++) {
            followers.apply(p).forEach(follower -> waiting[follower]++);
        }
        for (int p = 0; p < paths.size(); p++) {
            offer(p, waiting[p] == 0);
        }
        for (int p = appendNearest(head, order); p >= 0; p = appendNearest(head, order)) {
            followers.apply(p).forEach(follower -> offer(follower, --waiting[follower] == 0));
        }
    }

    /** Appends the nearest path on offer, and moves the head to its end. Returns its index, or -1 if there is none. */
    int appendNearest(Coordinate head, List<Extrusion> order) {
        int entry = entries.nearest(head.x, head.y);
        if (entry < 0) {
            return -1;
        }
        int p = pathOf.get(entry);
        Toolpath path = startingAt(paths.get(p).path(), siteOf.get(entry));
        order.add(paths.get(p).with(path));
        head.setCoordinate(path.end());
        offer(p, false);
        return p;
    }

    private static Toolpath startingAt(Toolpath path, int site) {
        return site == 0 ? path : path.isClosed() ? path.startingAt(site) : path.reversed();
    }
}
