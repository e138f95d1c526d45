package org.beadwork.job.settings;

import java.util.function.BiFunction;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.Inheritance;
import org.beadwork.geometry.InputException;
import org.beadwork.toolpath.settings.SettingValues;

/**
 * A value that equals the material's own is no override. If it were kept as one, it would stay behind in saved
 * settings, and be laid over the next material.
 */
public final class MaterialOverrides {
    private MaterialOverrides() {}

    /** Leaves out one setting, if it only repeats what its field would show without it. */
    public static Settings withoutRepeated(Catalog catalog, Settings settings, String key) {
        return OwnProfiles.OF_MATERIAL.stream()
                .filter(parameter -> parameter.key().equals(key))
                .findFirst()
                .map(parameter -> without(catalog, settings, parameter, (one, setup) -> setup.text(one)))
                .orElse(settings);
    }

    /** Leaves out all that repeat the material. That takes in a first layer's temperature that equals the usual one. */
    public static Settings withoutRepeated(Catalog catalog, Settings settings) {
        Settings kept = settings;
        // The list has each general setting before the exception that follows it.
        for (Parameter parameter : OwnProfiles.OF_MATERIAL) {
            kept = without(catalog, kept, parameter, Inheritance::resolved);
        }
        return kept;
    }

    private static Settings without(
            Catalog catalog, Settings settings, Parameter parameter, BiFunction<Parameter, Setup, String> inherited) {
        String given = settings.values().get(parameter.key());
        if (given == null) {
            return settings;
        }
        Settings bare = settings.without(parameter.key());
        try {
            String own = inherited.apply(parameter, new Setup(catalog, bare));
            return isSame(parameter, SettingValues.tidy(parameter, given), own) ? bare : settings;
        } catch (InputException e) {
            // The material cannot be known, as when its printer is missing. Slicing says so, and nothing is lost.
            return settings;
        }
    }

    private static boolean isSame(Parameter parameter, String given, String own) {
        boolean areNumbers = parameter.takesNumbers()
                && parameter.accepts(given)
                && !parameter.words().contains(given)
                && !parameter.words().contains(own);
        return areNumbers ? Double.parseDouble(given) == Double.parseDouble(own) : given.equals(own);
    }
}
