package org.beadwork.io.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The CSS that drawing programs write: rules for a tag, a class, a tag and a class, or an id, and the style attribute. */
final class StyleSheet {
    private static final List<String> PROPERTIES =
            List.of("fill", "fill-rule", "fill-opacity", "opacity", "display", "visibility", "clip-path", "mask");
    private static final Pattern SIMPLE = Pattern.compile("\\*|#[\\w-]+|[\\w-]*(\\.[\\w-]+)?");
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(\\*/|\\z)");
    private static final Pattern RULE = Pattern.compile("(?<![^{}])([^{}]*+)\\{([^{}]*+)\\}");
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern SEMICOLON = Pattern.compile(";");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    /** @param rank the rule's specificity and then its place, so that the greater wins */
    private record Declaration(String value, long rank) {}

    private final Map<String, Map<String, Declaration>> rules = new HashMap<>();
    private int ruleCount;
    private boolean skippedRule;

    void add(String css) {
        for (Matcher rule = RULE.matcher(COMMENT.matcher(css).replaceAll("")); rule.find(); ) {
            Map<String, String> declarations = declarations(rule.group(2));
            COMMA.splitAsStream(rule.group(1)).map(String::strip).forEach(selector -> {
                long rank = ((long) specificity(selector) << Integer.SIZE) + ruleCount++;
                skippedRule |=
                        !declarations.isEmpty() && !SIMPLE.matcher(selector).matches();
                declarations.forEach((property, value) -> rules.computeIfAbsent(selector, s -> new HashMap<>())
                        .put(property, new Declaration(value, rank)));
            });
        }
    }

    private static int specificity(String selector) {
        if (selector.startsWith("#")) {
            return 4;
        }
        return (selector.contains(".") ? 2 : 0) + (selector.startsWith(".") || selector.equals("*") ? 0 : 1);
    }

    /** Whether a rule that might matter had a selector beyond these. */
    boolean skippedRule() {
        return skippedRule;
    }

    /** The properties that are set on the element itself, in lower case. */
    Map<String, String> of(Element element) {
        Map<String, String> style = new HashMap<>();
        PROPERTIES.stream()
                .filter(element::has)
                .forEach(property -> style.put(property, clean(element.get(property, ""))));
        List<String> selectors = new ArrayList<>(List.of("*", element.name(), "#" + element.get("id", "")));
        SPACE.splitAsStream(element.get("class", "")).forEach(name -> {
            selectors.add("." + name);
            selectors.add(element.name() + "." + name);
        });
        selectors.stream()
                .flatMap(selector -> rules.getOrDefault(selector, Map.of()).entrySet().stream())
                .sorted(Comparator.comparingLong(entry -> entry.getValue().rank))
                .forEachOrdered(entry -> style.put(entry.getKey(), entry.getValue().value));
        style.putAll(declarations(element.get("style", "")));
        style.values().removeIf("inherit"::equals);
        return style;
    }

    private static Map<String, String> declarations(String block) {
        Map<String, String> declarations = new HashMap<>();
        SEMICOLON.splitAsStream(block).forEach(declaration -> {
            int colon = declaration.indexOf(':');
            String property = colon < 0 ? "" : clean(declaration.substring(0, colon));
            if (PROPERTIES.contains(property)) {
                declarations.put(property, clean(declaration.substring(colon + 1)));
            }
        });
        return declarations;
    }

    private static String clean(String value) {
        return value.toLowerCase(Locale.ROOT).replace("!important", "").strip();
    }
}
