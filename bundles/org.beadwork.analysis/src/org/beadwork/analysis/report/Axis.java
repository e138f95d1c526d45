package org.beadwork.analysis.report;

import java.util.stream.DoubleStream;
import org.beadwork.geometry.util.Decimals;

/** Maps values onto the share of a chart's side, and picks round values to label. */
public record Axis(String title, double min, double max, boolean logarithmic) {
    private static final int MOST_TICKS = 7;

    public static Axis linear(String title, double min, double max) {
        return new Axis(title, min, max > min ? max : min + 1, false);
    }

    /** Whole decades that hold the values, but no more of them than can be labelled. */
    public static Axis decades(String title, double min, double max) {
        double top = Math.ceil(Math.log10(max));
        double bottom = Math.max(top - MOST_TICKS, Math.min(top - 1, Math.floor(Math.log10(min))));
        return new Axis(title, Math.pow(10, bottom), Math.pow(10, top), true);
    }

    /** From 0 at the least value to 1 at the greatest, and no further. */
    public double share(double value) {
        double share =
                logarithmic ? Math.log(Math.max(min, value) / min) / Math.log(max / min) : (value - min) / (max - min);
        return Math.max(0, Math.min(1, share));
    }

    public double[] ticks() {
        if (logarithmic) {
            return DoubleStream.iterate(min, tick -> tick < 2 * max, tick -> 10 * tick)
                    .toArray();
        }
        double step = roundStep((max - min) / MOST_TICKS);
        return DoubleStream.iterate(
                        Math.ceil(min / step) * step, tick -> tick <= max + step / 1000, tick -> tick + step)
                .toArray();
    }

    /** The least of 1, 2 and 5 times a power of ten that is at least the given size. */
    public static double roundStep(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return decade
                * DoubleStream.of(1, 2, 5)
                        .filter(m -> m * decade >= least)
                        .findFirst()
                        .orElse(10);
    }

    public static String label(double tick) {
        return Decimals.of(tick, 6);
    }
}
