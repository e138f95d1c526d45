package org.beadwork.io.read;

import java.io.IOException;
import java.io.Reader;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.Numbers;

/** Splits text into words, counting lines. Any line end will do, and a word's length is bounded. */
final class Words {
    private static final int LONGEST_WORD = 4096;

    private final Reader in;
    private final char[] buffer = new char[1 << 15];
    private final StringBuilder word = new StringBuilder();
    private int position;
    private int limit;
    private int line = 1;

    Words(Reader in) {
        this.in = in;
    }

    /** Moves to the next word, on any line. Returns false at the end of the text. */
    boolean next() throws IOException {
        while (!nextOnLine()) {
            if (peek() < 0) {
                return false;
            }
            endLine();
        }
        return true;
    }

    /** Moves to the next word on this line. Returns false, and stays on the line, if there is none. */
    boolean nextOnLine() throws IOException {
        int c = peek();
        while (isBlank(c) && !isLineEnd(c)) {
            position++;
            c = peek();
        }
        word.setLength(0);
        while (c >= 0 && !isBlank(c)) {
            if (word.length() == LONGEST_WORD) {
                throw error("a word is more than " + LONGEST_WORD + " characters long");
            }
            word.append((char) c);
            position++;
            c = peek();
        }
        return word.length() > 0;
    }

    void skipLine() throws IOException {
        while (peek() >= 0 && !isLineEnd(peek())) {
            position++;
        }
    }

    private void endLine() throws IOException {
        boolean carriageReturn = peek() == '\r';
        position++;
        if (carriageReturn && peek() == '\n') {
            position++;
        }
        line++;
    }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        return position < limit ? buffer[position] : -1;
    }

    private static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r';
    }

    /** A byte-order mark counts, as files that were joined have one in the middle. */
    private static boolean isBlank(int c) {
        return c >= 0 && (c <= ' ' || (c > '~' && (c == '\uFEFF' || Character.isSpaceChar(c))));
    }

    /** Whether the word is the given lower-case keyword, in any case. */
    boolean is(String keyword) {
        if (word.length() != keyword.length()) {
            return false;
        }
        for (int i = 0; i < keyword.length(); i++) {
            if (Character.toLowerCase(word.charAt(i)) != keyword.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    boolean isEmpty() {
        return word.length() == 0;
    }

    boolean isNumber() {
        return !Double.isNaN(Numbers.parse(word));
    }

    boolean startsWith(String start) {
        return !isEmpty() && word.charAt(0) == start.charAt(0) && word.indexOf(start) == 0;
    }

    String text() {
        return word.toString();
    }

    /** The word as a number, with a decimal point or comma. */
    double number() {
        double value = Numbers.parse(word);
        if (Double.isNaN(value)) {
            throw error(word.length() == 0 ? "a number is missing" : Text.quote(text()) + " is not a finite number");
        }
        return value;
    }

    InputException error(String cause) {
        return new InputException("line " + line + ": " + cause + "; mend that line, or export the model again");
    }
}
