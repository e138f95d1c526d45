package org.beadwork.importer;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.util.Text;

/** Matches the regular expressions of other slicers' conditions, with a bound on the work. */
final class Regex {
    /** A step is one look at a character. The conditions of real presets take a few thousand. */
    private static final int MOST_STEPS = 2_000_000;

    private Regex() {}

    /** Whether the whole text matches. A dot also matches a line break, as it does in those slicers. */
    static boolean matches(String pattern, String text) {
        try {
            return Pattern.compile(pattern, Pattern.DOTALL)
                    .matcher(new Counted(text))
                    .matches();
        } catch (PatternSyntaxException | StackOverflowError e) {
            throw new InputException("the pattern " + Text.quote(pattern) + " is not valid, or is too involved", e);
        }
    }

    private static final class Counted implements CharSequence {
        private final String text;
        private int steps;

        Counted(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            Limits.require(++steps, MOST_STEPS, "steps to match a pattern", "simplify the pattern");
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
