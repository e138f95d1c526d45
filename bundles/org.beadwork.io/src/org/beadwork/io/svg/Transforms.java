package org.beadwork.io.svg;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.batik.parser.AWTTransformProducer;
import org.apache.batik.parser.ParseException;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.Numbers;

/** Reads an element's transform. CSS has units and functions that the attribute lacks; those are rewritten for Batik's parser. */
final class Transforms {
    private static final Pattern FUNCTION = Pattern.compile("([a-z]++)\\s*+\\(([^()]*+)\\)");
    private static final Pattern WITH_UNIT = Pattern.compile("(?<![\\d.])([+-]?[\\d.]++(?:e[+-]?\\d++)?+)([a-z%]++)");
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Map<String, Double> DEGREES =
            Map.of("deg", 1.0, "grad", 0.9, "rad", 180 / Math.PI, "turn", 360.0);

    /** Each function's name in CSS, in lower case, and how the attribute says the same. */
    private static final Map<String, String> FORMS = Map.of(
            "translatex",
            "translate(%s 0)",
            "translatey",
            "translate(0 %s)",
            "scalex",
            "scale(%s 1)",
            "scaley",
            "scale(1 %s)",
            "rotatez",
            "rotate(%s)",
            "skew",
            "skewX(%s)",
            "skewx",
            "skewX(%s)",
            "skewy",
            "skewY(%s)");

    private static final Map<String, String> PLACES =
            Map.of("left", "0%", "top", "0%", "center", "50%", "right", "100%", "bottom", "100%");

    private Transforms() {}

    static Viewport apply(Element element, Style style, Viewport outer) {
        if (!style.uses("transform") || style.get("transform", "").isEmpty()) {
            return outer;
        }
        String text = style.get("transform", "");
        String plain = FUNCTION.matcher(text)
                .replaceAll(call -> Matcher.quoteReplacement(FORMS.getOrDefault(call.group(1), call.group(1) + "(%s)")
                        .replace("%s", withoutUnits(call, element, outer))));
        try {
            AffineTransform origin = origin(element, style, outer);
            return outer.with(origin)
                    .with(AWTTransformProducer.createAffineTransform(plain))
                    .with(AffineTransform.getTranslateInstance(-origin.getTranslateX(), -origin.getTranslateY()));
        } catch (ParseException e) {
            throw element.error("the transform " + Text.quote(text) + " cannot be read");
        }
    }

    private static String withoutUnits(MatchResult call, Element element, Viewport view) {
        return WITH_UNIT.matcher(call.group(2)).replaceAll(value -> {
            Double degrees = DEGREES.get(value.group(2));
            boolean upright = call.group(1).endsWith("y") || call.group(2).lastIndexOf(',', value.start()) >= 0;
            double number = degrees != null
                    ? Numbers.parse(value.group(1)) * degrees
                    : call.group(1).startsWith("scale")
                            ? Numbers.parse(value.group(1)) / 100
                            : view.length(element, upright ? "y" : "x", value.group(), 0);
            return Double.toString(number);
        });
    }

    private static AffineTransform origin(Element element, Style style, Viewport view) {
        List<String> words = new ArrayList<>(
                SPACE.splitAsStream(style.get("transform-origin", "0 0")).toList());
        words.addAll(List.of("center", "center"));
        if (Set.of("top", "bottom").contains(words.get(0))
                || Set.of("left", "right").contains(words.get(1))) {
            Collections.swap(words, 0, 1);
        }
        words.replaceAll(word -> PLACES.getOrDefault(word, word));
        return AffineTransform.getTranslateInstance(
                view.length(element, "x", words.get(0), 0), view.length(element, "y", words.get(1), 0));
    }
}
