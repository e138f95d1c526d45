package org.beadwork.fabrication;

import java.util.Map;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;

/** A job's values, with other text for some keys. */
public record ChangedValues(Values base, Map<String, String> changes) implements Values {
    public static Values of(Values base, Parameter parameter, Object value) {
        return new ChangedValues(base, Map.of(parameter.key(), value.toString()));
    }

    @Override
    public String text(Parameter parameter) {
        String changed = changes.get(parameter.key());
        return changed != null ? changed : base.text(parameter);
    }
}
