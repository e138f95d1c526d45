package org.beadwork.toolpath;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.MetaSchemeProvider;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.SchemeProvider;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.Text;

/** Puts a scheme together from its provider and the meta-schemes, and checks the settings that they read. */
public final class Schemes {
    public static final Parameter PRESET =
            Parameter.choice("preset", List.of("default", "paper"), "paper is the experiment of Kuipers et al. 2020.");

    private static final Map<String, String> PAPER = Map.ofEntries(
            Map.entry("width", "0.5"),
            Map.entry("walls", "all"),
            Map.entry("min-width", "0.3"),
            Map.entry("min-feature", "0.3"),
            Map.entry("max-width", "none"),
            Map.entry("refit", "off"),
            Map.entry("fit-moves", "off"),
            Map.entry("min-path-length", "0"),
            Map.entry("count-hysteresis", "0"),
            Map.entry("transition-filter", "1"),
            Map.entry("transition-filter-error", "any"),
            Map.entry("simplify-position", "0.003"),
            Map.entry("simplify-width", "0.005"));

    private Schemes() {}

    /** The settings of the preset that the given settings name, followed by those themselves. */
    public static Map<String, String> withPreset(Map<String, String> settings) {
        Map<String, String> all = new TreeMap<>("paper".equals(settings.get(PRESET.key())) ? PAPER : Map.of());
        all.putAll(settings);
        return all;
    }

    /**
     * Checks settings against their descriptions.
     *
     * @throws InputException at an unknown key, or a value that its parameter does not accept
     */
    public static void check(Map<String, String> settings, Stream<Parameter> parameters) {
        Map<String, Parameter> known = new TreeMap<>();
        parameters.forEach(parameter -> known.put(parameter.key(), parameter));
        settings.forEach((key, text) -> {
            Parameter parameter = known.get(key);
            if (parameter == null) {
                throw new InputException("there is no setting " + Text.quote(key) + "; "
                        + Text.nearest(key, known.keySet())
                                .map(near -> "did you mean '" + near + "'?")
                                .orElse("'beadwork settings' lists them"));
            }
            if (!parameter.accepts(text)) {
                throw new InputException(key + " is " + Text.quote(text) + ", but must be " + parameter.expectation());
            }
        });
    }

    public static ToolpathGenerator generator(
            SchemeProvider provider, List<MetaSchemeProvider> metaSchemes, Values values) {
        double width = Widths.preferred(values);
        if (Widths.min(values) > width || width > Widths.max(values)) {
            throw new InputException(
                    "the width of " + Decimals.of(width, 3) + " mm is not between min-width (" + values.text(Widths.MIN)
                            + ") and max-width (" + values.text(Widths.MAX) + "); change one of them");
        }
        BeadingScheme scheme = bare(provider, values).guarded();
        for (MetaSchemeProvider meta : inOrder(metaSchemes)) {
            BeadingScheme inner = scheme;
            scheme = CheckedScheme.create(provider.id() + "' within '" + meta.id(), () -> meta.wrap(inner, values));
        }
        return new ToolpathGenerator(new CheckedScheme(provider.id(), scheme, width), values);
    }

    /** The provider's scheme, with no meta-scheme round it. */
    public static CheckedScheme bare(SchemeProvider provider, Values values) {
        BeadingScheme scheme = CheckedScheme.create(provider.id(), () -> provider.create(values));
        return new CheckedScheme(provider.id(), scheme, Widths.preferred(values));
    }

    public static List<MetaSchemeProvider> inOrder(List<MetaSchemeProvider> metaSchemes) {
        return metaSchemes.stream()
                .sorted(Comparator.comparingInt(MetaSchemeProvider::rank).thenComparing(MetaSchemeProvider::id))
                .toList();
    }
}
