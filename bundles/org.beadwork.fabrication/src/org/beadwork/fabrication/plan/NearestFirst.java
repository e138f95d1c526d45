package org.beadwork.fabrication.plan;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.beadwork.fabrication.Extrusion;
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

    NearestFirst(List<Extrusion> paths) {
        this.paths = paths;
        firstEntry = new int[paths.size() + 1];
        DoubleList x = new DoubleList();
        DoubleList y = new DoubleList();
        for (int p = 0; p < paths.size(); p++) {
            Toolpath path = paths.get(p).path();
            int stride = paths.get(p).pinned() ? path.size() : path.isClosed() ? 1 : path.size() - 1;
            for (int site = 0; site < path.size(); site += stride) {
                pathOf.add(p);
                siteOf.add(site);
                x.add(path.x(site));
                y.add(path.y(site));
            }
            firstEntry[p + 1] = pathOf.size();
        }
        entries = new PointIndex(x, y);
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

    /**
     * Appends all the paths to the order, and moves the head along.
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
        for (int entry = entries.nearest(head.x, head.y); entry >= 0; entry = entries.nearest(head.x, head.y)) {
            int p = pathOf.get(entry);
            Toolpath path = startingAt(paths.get(p).path(), siteOf.get(entry));
            order.add(paths.get(p).with(path));
            int last = path.isClosed() ? 0 : path.size() - 1;
            head.x = path.x(last);
            head.y = path.y(last);
            offer(p, false);
            followers.apply(p).forEach(follower -> offer(follower, --waiting[follower] == 0));
        }
    }

    private static Toolpath startingAt(Toolpath path, int site) {
        return site == 0 ? path : path.isClosed() ? path.startingAt(site) : path.reversed();
    }
}
