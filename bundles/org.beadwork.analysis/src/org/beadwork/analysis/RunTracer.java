package org.beadwork.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.beadwork.geometry.util.DoubleList;
import org.locationtech.jts.geom.Coordinate;

/** Stacks the runs of successive scan lines into shapes. A shape that forks goes on as one of its branches. */
final class RunTracer {
    /** The start and end of one run on each line from the first. */
    private record Stack(long firstRow, DoubleList ends) {
        double end(int back) {
            return ends.get(ends.size() - back);
        }
    }

    private final List<Stack> stacks = new ArrayList<>();
    private Deque<Stack> previous = new ArrayDeque<>();
    private Deque<Stack> current = new ArrayDeque<>();
    private long currentRow = Long.MIN_VALUE;

    /** Runs come in order, along each line and from line to line. */
    void add(long row, double from, double to) {
        if (row != currentRow) {
            previous = row == currentRow + 1 ? current : new ArrayDeque<>();
            current = new ArrayDeque<>();
            currentRow = row;
        }
        while (!previous.isEmpty() && previous.getFirst().end(1) < from) {
            previous.removeFirst();
        }
        boolean goesOn = !previous.isEmpty() && previous.getFirst().end(2) <= to;
        Stack stack = goesOn ? previous.removeFirst() : new Stack(row, new DoubleList(8));
        if (!goesOn) {
            stacks.add(stack);
        }
        stack.ends.add(from);
        stack.ends.add(to);
        current.add(stack);
    }

    List<Coordinate[]> rings() {
        return stacks.stream().map(RunTracer::ring).toList();
    }

    /** Up one side and down the other, reaching half a step past the first line and the last. */
    private static Coordinate[] ring(Stack stack) {
        int rows = stack.ends.size() / 2;
        Coordinate[] ring = new Coordinate[2 * rows + 3];
        for (int i = 0; i <= rows; i++) {
            int below = Math.max(0, i - 1);
            int above = Math.min(rows - 1, i);
            double v = (stack.firstRow + i - 0.5) * Scan.STEP_MM;
            ring[i] = Scan.point((stack.ends.get(2 * below + 1) + stack.ends.get(2 * above + 1)) / 2, v);
            ring[2 * rows + 1 - i] = Scan.point((stack.ends.get(2 * below) + stack.ends.get(2 * above)) / 2, v);
        }
        ring[ring.length - 1] = ring[0];
        return ring;
    }
}
