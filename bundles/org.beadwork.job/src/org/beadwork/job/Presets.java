package org.beadwork.job;

import java.util.List;
import java.util.Map;
import org.beadwork.beading.Parameter;

/** Named sets of settings. They come after the printer's, and before the user's. */
final class Presets {
    static final Parameter PRESET = Parameter.choice(
            Settings.PRESET, List.of("default", "paper"), "paper is the experiment of Kuipers et al. 2020.");

    private static final Map<String, String> PAPER =
            Map.ofEntries(
            Map.entry("width", "0.5"),
            Map.entry("walls", "all"),
            Map.entry("min-width", "0.3"),
            Map.entry("min-feature", "0.3"),
            Map.entry("max-width", "none"),
            Map.entry("refit", "off"),
            Map.entry("min-path-length", "0"),
            Map.entry("count-hysteresis", "0"),
            Map.entry("transition-filter", "1"),
            Map.entry("transition-filter-error", "any"),
            Map.entry("simplify-position", "0.003"),
            Map.entry("simplify-width", "0.005"));

    private Presets() {}

    static Map<String, String> get(String name) {
        if (!PRESET.accepts(name)) {
            throw Catalog.unknown("preset", name, PRESET.words());
        }
        return name.equals("paper") ? PAPER : Map.of();
    }
}
