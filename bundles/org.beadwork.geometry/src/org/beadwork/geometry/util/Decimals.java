package org.beadwork.geometry.util;

import java.util.StringJoiner;

/** Writes numbers for files: a point, no exponent, no trailing zeros, and the same in every locale. */
public final class Decimals {
    private static final long[] POWERS = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000};

    private Decimals() {}

    public static String of(double value, int places) {
        return append(new StringBuilder(), value, places).toString();
    }

    public static StringBuilder append(StringBuilder out, double value, int places) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("cannot write " + value);
        }
        long scaled = Math.round(Math.abs(value) * POWERS[places]);
        if (value < 0 && scaled != 0) {
            out.append('-');
        }
        out.append(scaled / POWERS[places]);
        long rest = scaled % POWERS[places];
        if (rest != 0) {
            out.append('.');
        }
        for (int place = places - 1; rest != 0; place--) {
            out.append((char) ('0' + rest / POWERS[place]));
            rest %= POWERS[place];
        }
        return out;
    }

    /** The value as it will be read back. */
    public static double round(double value, int places) {
        return Math.copySign((double) Math.round(Math.abs(value) * POWERS[places]), value) / POWERS[places];
    }

    /** A place for a message: "(1.5, 20)". */
    public static String place(double... coordinates) {
        StringJoiner text = new StringJoiner(", ", "(", ")");
        for (double coordinate : coordinates) {
            text.add(of(coordinate, 3));
        }
        return text.toString();
    }
}
