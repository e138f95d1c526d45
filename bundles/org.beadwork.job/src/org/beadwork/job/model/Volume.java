package org.beadwork.job.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A solid in a part's own coordinates, which is cut out of it if negative, and otherwise has other settings. */
public record Volume(String name, Source source, boolean negative, Map<String, String> values) {
    public Volume {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** All that a file holds. */
    public static Volume of(ModelFile file, boolean negative) {
        return new Volume(file.name(), Source.all(file), negative, Map.of());
    }

    public Volume with(Map<String, String> other) {
        return new Volume(name, source, negative, other);
    }
}
