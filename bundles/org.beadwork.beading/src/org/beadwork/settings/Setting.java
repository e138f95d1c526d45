package org.beadwork.settings;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.beadwork.beading.Parameter;

/**
 * Describes one setting.
 *
 * @param parameter its key, type, default and help
 * @param label what people call it
 * @param group the heading that it stands under
 * @param option if it has an option of its own on the command line, what the help calls its value; or else empty
 */
public record Setting(Parameter parameter, String label, String group, Scope scope, Stage stage, String option) {
    /** What the settings under one heading mostly share. */
    public record Group(String title, Scope scope, Stage stage) {
        public Setting of(Parameter parameter, String label) {
            return new Setting(parameter, label, title, scope, stage, "");
        }

        /** Labelled by its key: "inward.spread" is "Inward spread". */
        public Setting of(Parameter parameter) {
            String words = parameter.key().replaceAll("[.-]", " ");
            return of(
                    parameter,
                    words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
        }
    }

    public String key() {
        return parameter.key();
    }

    public Setting within(Scope other) {
        return new Setting(parameter, label, group, other, stage, option);
    }

    public Setting outdating(Stage other) {
        return new Setting(parameter, label, group, scope, other, option);
    }

    public Setting withOption(String valueName) {
        return new Setting(parameter, label, group, scope, stage, valueName);
    }

    /** The same setting, as a choice among what is installed. */
    public Setting among(List<String> words) {
        // A choice has its first word as its default, which must stay what it was.
        List<String> defaultFirst = words.stream()
                .sorted(Comparator.comparing(word -> !word.equals(parameter.defaultText())))
                .toList();
        return new Setting(Parameter.choice(key(), defaultFirst, parameter.help()), label, group, scope, stage, option);
    }
}
