package org.beadwork.job.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.beadwork.io.VolumeRole;

/** A solid in a part's own coordinates, with what it does to the part. Only a modifier has values. */
public record Volume(String name, Source source, VolumeRole role, Map<String, String> values) {
    public Volume {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** All that a file holds. */
    public static Volume of(ModelFile file, VolumeRole role) {
        return new Volume(file.name(), Source.all(file), role, Map.of());
    }

    public Volume with(Map<String, String> other) {
        return new Volume(name, source, role, other);
    }
}
