package org.beadwork.io;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads decimal numbers, quickly and in no locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    /** Up to this many digits, and the power of ten that they need, are exact as doubles. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private Numbers() {}

    /** Takes a point or a comma. Gives NaN for whatever is not a finite number. */
    public static double parse(CharSequence text) {
        boolean negative = text.length() > 0 && text.charAt(0) == '-';
        long digits = 0;
        int count = 0;
        int point = -1;
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isDigit(c) && count < EXACT_DIGITS) {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                return parseSlowly(text);
            }
        }
        return scale(negative ? -digits : digits, count, point);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static double scale(long digits, int count, int point) {
        return count == 0 ? Double.NaN : digits / POWERS[point < 0 ? 0 : count - point];
    }

    private static double parseSlowly(CharSequence text) {
        String plain = text.toString().strip().replace(',', '.');
        double value = DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
