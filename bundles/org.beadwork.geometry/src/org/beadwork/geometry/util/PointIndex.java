package org.beadwork.geometry.util;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** A k-d tree over fixed points, each of which can be switched on and off. They all start off. */
public final class PointIndex {
    private final DoubleList x;
    private final DoubleList y;

    /** The points in tree order: the middle of a range is its root, which splits by x and by y in turn. */
    private final int[] points;

    private final int[] slotOf;
    private final boolean[] on;

    /** For each slot, how many points of its subtree are on. */
    private final int[] onBelow;

    private int best;
    private double bestSquared;

    public PointIndex(DoubleList x, DoubleList y) {
        this.x = x;
        this.y = y;
        points = IntStream.range(0, x.size()).toArray();
        slotOf = new int[points.length];
        on = new boolean[points.length];
        onBelow = new int[points.length];
        build(0, points.length, true, new SplittableRandom(1));
        for (int slot = 0; slot < points.length; slot++) {
            slotOf[points[slot]] = slot;
        }
    }

    public static PointIndex allOn(List<Coordinate> places) {
        DoubleList x = new DoubleList();
        DoubleList y = new DoubleList();
        for (Coordinate place : places) {
            x.add(place.x);
            y.add(place.y);
        }
        return allOn(x, y);
    }

    public static PointIndex allOn(DoubleList x, DoubleList y) {
        PointIndex index = new PointIndex(x, y);
        Arrays.fill(index.on, true);
        index.countAll(0, x.size());
        return index;
    }

    private void countAll(int from, int to) {
        if (from < to) {
            int middle = (from + to) >>> 1;
            onBelow[middle] = to - from;
            countAll(from, middle);
            countAll(middle + 1, to);
        }
    }

    private void build(int from, int to, boolean byX, SplittableRandom random) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        select(from, to - 1, middle, byX ? x : y, random);
        build(from, middle, !byX, random);
        build(middle + 1, to, !byX, random);
    }

    /** Quickselect. */
    private void select(int first, int last, int wanted, DoubleList key, SplittableRandom random) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = key.get(points[random.nextInt(low, high + 1)]);
            int i = low;
            int j = high;
            while (i <= j) {
                if (key.get(points[i]) < pivot) {
                    i++;
                } else if (key.get(points[j]) > pivot) {
                    j--;
                } else {
                    int kept = points[i];
                    points[i++] = points[j];
                    points[j--] = kept;
                }
            }
            high = wanted < i ? j : high;
            low = wanted > j ? i : low;
        }
    }

    public void set(int point, boolean isOn) {
        int slot = slotOf[point];
        if (on[slot] == isOn) {
            return;
        }
        on[slot] = isOn;
        for (int from = 0, to = points.length, middle = -1; middle != slot; ) {
            middle = (from + to) >>> 1;
            onBelow[middle] += isOn ? 1 : -1;
            if (slot < middle) {
                to = middle;
            } else {
                from = middle + 1;
            }
        }
    }

    /** The nearest point that is on, or -1. */
    public int nearest(double px, double py) {
        best = -1;
        bestSquared = Double.POSITIVE_INFINITY;
        search(0, points.length, true, px, py, 0, 0);
        return best;
    }

    /** The range's cell is gapX and gapY away from the query. */
    private void search(int from, int to, boolean byX, double px, double py, double gapX, double gapY) {
        int middle = (from + to) >>> 1;
        if (from >= to || onBelow[middle] == 0 || gapX * gapX + gapY * gapY >= bestSquared) {
            return;
        }
        double dx = px - x.get(points[middle]);
        double dy = py - y.get(points[middle]);
        offer(middle, dx * dx + dy * dy);
        double farX = byX ? dx : gapX;
        double farY = byX ? gapY : dy;
        if ((byX ? dx : dy) < 0) {
            search(from, middle, !byX, px, py, gapX, gapY);
            search(middle + 1, to, !byX, px, py, farX, farY);
        } else {
            search(middle + 1, to, !byX, px, py, gapX, gapY);
            search(from, middle, !byX, px, py, farX, farY);
        }
    }

    private void offer(int slot, double squared) {
        if (on[slot] && squared < bestSquared) {
            best = points[slot];
            bestSquared = squared;
        }
    }
}
