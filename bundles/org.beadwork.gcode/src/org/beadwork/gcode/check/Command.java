package org.beadwork.gcode.check;

import org.beadwork.geometry.Heading;
import org.beadwork.geometry.InputException;
import org.beadwork.moves.Arc;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** One line of G-code, read as firmware reads it: letters in either case, spaces optional, comments dropped. */
final class Command {
    private final double[] words = new double['Z' - 'A' + 1];
    /** RepRapFirmware runs a macro for a G code that it does not know; vendors use those from here on. */
    private static final int FIRST_MACRO_CODE = 1000;

    private int present;

    /** The letters that it has, with a number or without. */
    private int named;

    /** The letters that start a word of the command, but have no number that can be read. */
    private int bare;

    /** The place in the text that is read next. */
    private int next;

    private char letter;
    private double number;

    /** Reads a line. One that is no G or M code, such as a macro, matches nothing. */
    void read(String text, int from, int to) {
        present = 0;
        named = 0;
        bare = 0;
        letter = 0;
        next = from;
        boolean inRemark = false;
        while (next < to && text.charAt(next) != ';') {
            char c = text.charAt(next++);
            if (isLetter(c)) {
                boolean startsWord = !inRemark && (next - 1 == from || !isLetter(text.charAt(next - 2)));
                word(Character.toUpperCase(c), value(text, to), startsWord);
            } else {
                inRemark = c == '(' || (inRemark && c != ')');
            }
        }
    }

    private static boolean isLetter(char c) {
        return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
    }

    private void word(char c, double value, boolean startsWord) {
        if (letter == 0 && c != 'N') {
            letter = c;
            number = value;
            return;
        }
        named |= 1 << (c - 'A');
        if (!Double.isNaN(value)) {
            words[c - 'A'] = value;
            present |= 1 << (c - 'A');
        } else if (startsWord) {
            bare |= 1 << (c - 'A');
        }
    }

    private static boolean isSign(char c) {
        return c == '-' || c == '+';
    }

    /** Reads the number after a letter. Like firmware, it stops at a second point or sign. It is NaN if there is no digit. */
    private double value(String text, int to) {
        while (next < to && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
            next++;
        }
        boolean negative = next < to && text.charAt(next) == '-';
        if (next < to && isSign(text.charAt(next))) {
            next++;
        }
        double size = unsigned(text, to);
        return !Double.isFinite(size) ? Double.NaN : negative ? -size : size;
    }

    private double unsigned(String text, int to) {
        double digits = 0;
        double scale = 1;
        boolean hasDigit = false;
        boolean fraction = false;
        for (; next < to; next++) {
            char c = text.charAt(next);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                scale *= fraction ? 10 : 1;
                hasDigit = true;
            } else if (c == '.' && !fraction) {
                fraction = true;
            } else {
                break;
            }
        }
        return hasDigit ? digits / scale : Double.NaN;
    }

    /** Refuses the line if one of the given letters stands in it without a number, as nothing could be checked then. */
    void requireNumbers(String letters) {
        for (int i = 0; bare != 0 && i < letters.length(); i++) {
            char word = letters.charAt(i);
            if ((bare & (1 << (word - 'A'))) != 0 && !has(word)) {
                throw new InputException(word + " is not followed by a plain number, so the line cannot be checked;"
                        + " write the number, or put a semicolon before a comment");
            }
        }
    }

    /** The number after the given command letter, or -1 if this is another kind of command. */
    int code(char kind) {
        return letter == kind && number == Math.rint(number) ? (int) number : -1;
    }

    /** The arc of a G2 or G3, whose centre is given by I and J or by the radius R. A negative R takes the long way. */
    Arc arc(Coordinate from, Coordinate to, boolean counterClockwise) {
        Coordinate centre = new Coordinate(from.x + get('I', 0), from.y + get('J', 0));
        if (has('R') && !from.equals2D(to)) {
            double radius = get('R', 0);
            double half = from.distance(to) / 2;
            double left =
                    (counterClockwise == radius > 0 ? 1 : -1) * Math.sqrt(Math.max(0, radius * radius - half * half));
            centre = Heading.of(from, to).turned().ahead(LineSegment.midPoint(from, to), left);
        }
        if (centre.equals2D(from)) {
            throw new InputException("an arc has no centre; give it I and J");
        }
        return Arc.between(from, to, centre.x, centre.y, counterClockwise);
    }

    boolean isMacro() {
        // T?, Tx and Tc choose a filament on Prusa's printers.
        boolean isTool = letter == 'T' && Integer.bitCount(named) < 2;
        return (letter != 0 && !isTool && Double.isNaN(number)) || code('G') >= FIRST_MACRO_CODE || code('M') == 98;
    }

    boolean names(char word) {
        return (named & (1 << (word - 'A'))) != 0;
    }

    boolean has(char word) {
        return (present & (1 << (word - 'A'))) != 0;
    }

    double get(char word, double otherwise) {
        return has(word) ? words[word - 'A'] : otherwise;
    }
}
