package org.beadwork.job;

import java.util.List;
import java.util.Map;
import org.beadwork.beading.Parameter;

/** Named sets of settings. They come after the printer's, and before the user's. */
final class Presets {
    static final Parameter PRESET = Parameter.choice(
            Settings.PRESET, List.of("default", "paper"), "paper is the experiment of Kuipers et al. 2020.");

    private static final Map<String, String> PAPER =
            Map.of("width", "0.5", "walls", "all", "min-width", "0.3", "min-feature", "0.3");

    private Presets() {}

    static Map<String, String> get(String name) {
        if (!PRESET.accepts(name)) {
            throw Catalog.unknown("preset", name, PRESET.words());
        }
        return name.equals("paper") ? PAPER : Map.of();
    }
}
