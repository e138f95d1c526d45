package org.beadwork.job.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.beadwork.geometry.util.Decimals;

/** Other settings for the layers whose middles lie from one height above the bed up to another. */
public record Range(double fromMm, double toMm, Map<String, String> values) {
    public Range {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public boolean contains(double z) {
        return fromMm <= z && z < toMm;
    }

    /** "from 2 to 4.5 mm". */
    public String words() {
        return "from " + Decimals.of(fromMm, 3) + " to " + Decimals.of(toMm, 3) + " mm";
    }
}
