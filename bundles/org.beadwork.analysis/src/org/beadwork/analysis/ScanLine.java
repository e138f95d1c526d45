package org.beadwork.analysis;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects the borders that one scan line crosses, and finds the runs of overfill and underfill between them. */
final class ScanLine {
    /** SHARED is the disc that two segments of a path both sweep, and only one deposits. */
    enum Border {
        OUTLINE(0),
        INTERIOR(1),
        STROKE_START(2),
        STROKE_END(3),
        SHARED_START(4),
        SHARED_END(5);

        final int code;

        Border(int code) {
            this.code = code;
        }
    }

    /** Sums runs of one kind of error. */
    static final class Runs {
        /** Twice the radius of the paper's morphological filter. */
        private static final double THINNEST_MM = 0.010;

        private final @Nullable RunTracer tracer;
        private double area;
        private double start = Double.NaN;
        private double startFacing;
        private double weightedLength;

        Runs(@Nullable RunTracer tracer) {
            this.tracer = tracer;
        }

        double area() {
            return area;
        }

        /** The stretch from a border to the next has the given depth of error. */
        private void stretch(long row, double from, double facing, double to, int depth) {
            if (depth > 0 && Double.isNaN(start)) {
                start = from;
                startFacing = facing;
            } else if (depth <= 0 && !Double.isNaN(start)) {
                // A line that crosses a sliver at a slant makes it look thicker than it is.
                if ((from - start) * Math.max(startFacing, facing) >= THINNEST_MM) {
                    area += weightedLength * Scan.STEP_MM;
                    if (tracer != null) {
                        tracer.add(row, start, from);
                    }
                }
                start = Double.NaN;
                weightedLength = 0;
            }
            weightedLength += depth > 0 ? depth * (to - from) : 0;
        }
    }

    // A border is packed into a long, to be sorted: its place, then how squarely it faces the line, then its kind.
    private static final double TICKS_PER_MM = 1 << 20;
    private static final int KIND_BITS = 3;
    private static final int FACING_BITS = 8;
    private static final int FACING_STEPS = (1 << FACING_BITS) - 1;

    private final Runs over;
    private final Runs under;
    private long[] borders = new long[256];
    private int size;
    private double strokeStart;
    private double strokeStartFacing;
    private double strokeEnd;
    private double strokeEndFacing;

    ScanLine(Runs over, Runs under) {
        this.over = over;
        this.under = under;
    }

    /** @param facing the component of the border's unit normal along the line */
    void add(double u, double facing, Border kind) {
        if (size == borders.length) {
            borders = Arrays.copyOf(borders, 2 * size);
        }
        long packed = (Math.round(u * TICKS_PER_MM) << FACING_BITS) | Math.round(Math.abs(facing) * FACING_STEPS);
        borders[size++] = (packed << KIND_BITS) | kind.code;
    }

    void beginStroke() {
        strokeStart = Double.POSITIVE_INFINITY;
        strokeEnd = Double.NEGATIVE_INFINITY;
    }

    /** A place that is NaN, as the line misses that part of the stroke, changes nothing. */
    void extendStroke(double u, double facing) {
        if (u < strokeStart) {
            strokeStart = u;
            strokeStartFacing = facing;
        }
        if (u > strokeEnd) {
            strokeEnd = u;
            strokeEndFacing = facing;
        }
    }

    void endStroke() {
        if (strokeStart < strokeEnd) {
            add(strokeStart, strokeStartFacing, Border.STROKE_START);
            add(strokeEnd, strokeEndFacing, Border.STROKE_END);
        }
    }

    void finish(long row) {
        Arrays.sort(borders, 0, size);
        int[] crossed = new int[1 << KIND_BITS];
        for (int i = 0; i < size; i++) {
            crossed[(int) (borders[i] & ((1 << KIND_BITS) - 1))]++;
            double from = place(i);
            double to = i + 1 < size ? place(i + 1) : Double.POSITIVE_INFINITY;
            if (from < to) {
                double facing = ((borders[i] >> KIND_BITS) & FACING_STEPS) / (double) FACING_STEPS;
                classify(crossed, row, from, facing, to);
            }
        }
        size = 0;
    }

    private void classify(int[] crossed, long row, double from, double facing, double to) {
        boolean inside = count(crossed, Border.OUTLINE) % 2 == 1;
        boolean infill = count(crossed, Border.INTERIOR) % 2 == 1;
        int sweeps = count(crossed, Border.STROKE_START) - count(crossed, Border.STROKE_END);
        int deposits = sweeps - count(crossed, Border.SHARED_START) + count(crossed, Border.SHARED_END);
        under.stretch(row, from, facing, to, inside && !infill && sweeps == 0 ? 1 : 0);
        over.stretch(row, from, facing, to, Math.max(0, deposits - 1) + (!inside && sweeps > 0 ? 1 : 0));
    }

    private static int count(int[] crossed, Border kind) {
        return crossed[kind.code];
    }

    private double place(int border) {
        return (borders[border] >> (KIND_BITS + FACING_BITS)) / TICKS_PER_MM;
    }
}
