package org.beadwork.io.svg;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beadwork.geometry.FillRule;
import org.beadwork.io.Numbers;

/** The properties that hold for one element, its inherited ones included. */
record Style(Map<String, String> properties) {
    static final Style NONE = new Style(Map.of());

    private static final Set<String> WHITE = Set.of("white", "#fff", "#ffffff", "rgb(255,255,255)");

    /** A colour with an alpha: the last of four values in a function, or the last digits of four or eight. */
    private static final Pattern ALPHA = Pattern.compile("[a-z]+\\((?:(?:[^,/]*+,){3}|[^/]*+/)([^)]*+)\\)");

    private static final Pattern CLEAR_HEX = Pattern.compile("#(\\p{XDigit}{3}0|\\p{XDigit}{6}00)");

    /** That of a child with the given properties of its own. */
    Style child(Map<String, String> own) {
        Map<String, String> all = new HashMap<>(own);
        StyleSheet.INHERITED.stream()
                .filter(properties::containsKey)
                .forEach(key -> all.putIfAbsent(key, properties.get(key)));
        return new Style(all);
    }

    String get(String property, String otherwise) {
        return properties.getOrDefault(property, otherwise);
    }

    boolean uses(String property) {
        return !get(property, "none").equals("none");
    }

    boolean isDisplayed() {
        return !get("display", "").equals("none");
    }

    boolean isClear() {
        return isZero(get("opacity", "1"));
    }

    boolean isVisible() {
        return get("visibility", "visible").equals("visible");
    }

    /** Whether the fill or the stroke leaves any mark. */
    boolean paints(String property) {
        String colour = colour(property);
        Matcher alpha = ALPHA.matcher(colour);
        boolean clear = colour.equals("none")
                || colour.equals("transparent")
                || CLEAR_HEX.matcher(colour).matches()
                || (alpha.matches() && isZero(alpha.group(1)));
        return !clear && !isZero(get(property + "-opacity", "1"));
    }

    boolean isWhite(String property) {
        return WHITE.contains(colour(property));
    }

    private String colour(String property) {
        String paint = get(property, property.equals("fill") ? "black" : "none");
        return (paint.equals("currentcolor") ? get("color", "black") : paint).replace(" ", "");
    }

    FillRule rule(String property) {
        return get(property, "").equals("evenodd") ? FillRule.EVEN_ODD : FillRule.NON_ZERO;
    }

    private static boolean isZero(String opacity) {
        return Numbers.parse(opacity.replace("%", "")) <= 0;
    }
}
