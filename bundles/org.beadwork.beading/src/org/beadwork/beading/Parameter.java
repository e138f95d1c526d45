package org.beadwork.beading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes one setting: its key, unit, range, default and help. A value is a number in the range, a word, or a text. */
public final class Parameter {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

    private static final Pattern BETWEEN_NUMBERS = Pattern.compile(" *; *| +");

    /** What a parameter accepts if it has neither a range nor words. */
    private enum FreeText {
        /** It can stand in a line of G-code, or in a firmware's header. */
        SHORT("[ -~&&[^:;]]{1,64}", "up to 64 ASCII characters, with no colon or semicolon"),
        LONG("[^:;\\p{Cc}\\p{Zl}\\p{Zp}]{1,10000}", "up to 10,000 characters on one line, with no colon or semicolon");

        private final Pattern pattern;
        private final String expectation;

        FreeText(String pattern, String expectation) {
            this.pattern = Pattern.compile(pattern);
            this.expectation = expectation;
        }
    }

    private record Range(double min, double max, boolean whole, boolean several) {}

    private final String key;
    private final String unit;
    private final @Nullable Range range;
    private final List<String> words;
    private final String defaultText;
    private final String help;
    private final FreeText freeText;

    private Parameter(
            String key, String unit, @Nullable Range range, List<String> words, String defaultText, String help) {
        this(key, unit, range, words, defaultText, help, FreeText.SHORT);
    }

    private Parameter(
            String key,
            String unit,
            @Nullable Range range,
            List<String> words,
            String defaultText,
            String help,
            FreeText freeText) {
        this.freeText = freeText;
        this.key = key;
        this.unit = unit;
        this.range = range;
        this.words = List.copyOf(words);
        this.defaultText = defaultText;
        this.help = help;
        if (!accepts(defaultText)) {
            throw new IllegalArgumentException("the default of " + key + " must be " + expectation());
        }
    }

    /** A number from min to max, both included. The unit may be empty. */
    public static Parameter number(String key, String unit, double min, double max, double byDefault, String help) {
        return new Parameter(key, unit, new Range(min, max, false, false), List.of(), plain(byDefault), help);
    }

    public static Parameter integer(String key, String unit, int min, int max, int byDefault, String help) {
        return new Parameter(key, unit, new Range(min, max, true, false), List.of(), plain(byDefault), help);
    }

    /** One number or several, parted by spaces or semicolons; or "none", which is the default. */
    public static Parameter numbers(String key, String unit, double min, double max, String help) {
        return new Parameter(key, unit, new Range(min, max, false, true), List.of("none"), "none", help);
    }

    /** One of some words; the first is the default. */
    public static Parameter choice(String key, List<String> words, String help) {
        return new Parameter(key, "", null, words, words.get(0), help);
    }

    /** Up to 64 ASCII characters on one line, with no colon and no semicolon. */
    public static Parameter text(String key, String byDefault, String help) {
        return new Parameter(key, "", null, List.of(), byDefault, help);
    }

    /**
     * Up to 10,000 characters of any script on one line, with no colon and no semicolon. It suits names that come from a
     * user's files. Unlike {@link #text}, it is not fit to be written into G-code.
     *
     * @since 1.2
     */
    public static Parameter longText(String key, String byDefault, String help) {
        return new Parameter(key, "", null, List.of(), byDefault, help, FreeText.LONG);
    }

    /** Either "on" or "off". */
    public static Parameter flag(String key, boolean byDefault, String help) {
        return new Parameter(key, "", null, List.of("on", "off"), byDefault ? "on" : "off", help);
    }

    /** A copy that also takes a word, such as "all". */
    public Parameter or(String word) {
        return new Parameter(key, unit, range, wordsWith(word), defaultText, help);
    }

    /** A copy that also takes a word, such as "auto", and has it as its default. */
    public Parameter orByDefault(String word) {
        return new Parameter(key, unit, range, wordsWith(word), word, help);
    }

    private List<String> wordsWith(String word) {
        return Stream.concat(words.stream(), Stream.of(word)).toList();
    }

    public String key() {
        return key;
    }

    public String unit() {
        return unit;
    }

    public boolean takesNumbers() {
        return range != null;
    }

    /** Whether it takes free text. */
    public boolean takesText() {
        return range == null && words.isEmpty();
    }

    public List<String> words() {
        return words;
    }

    public String defaultText() {
        return defaultText;
    }

    public String help() {
        return help;
    }

    public boolean accepts(String text) {
        if (words.contains(text)) {
            return true;
        }
        Range allowed = range;
        if (allowed == null) {
            return takesText() && freeText.pattern.matcher(text).matches();
        }
        return Stream.of(allowed.several ? split(text) : new String[] {text})
                .allMatch(number -> isWithin(allowed, number));
    }

    static String[] split(String numbers) {
        return BETWEEN_NUMBERS.split(numbers, -1);
    }

    private static boolean isWithin(Range range, String text) {
        double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return value >= range.min && value <= range.max && (!range.whole || value == Math.rint(value));
    }

    /** What is accepted, to follow "must be": "a number from 0.05 to 20 mm". */
    public String expectation() {
        List<String> options = new ArrayList<>();
        if (range != null) {
            String kind = range.several
                    ? "numbers with spaces between them, each"
                    : range.whole ? "a whole number" : "a number";
            options.add((kind + " from " + plain(range.min) + " to " + plain(range.max) + " " + unit).strip());
        }
        options.addAll(takesText() ? List.of(freeText.expectation) : words);
        return String.join(" or ", options);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
