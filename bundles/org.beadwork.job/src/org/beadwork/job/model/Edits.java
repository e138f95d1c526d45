package org.beadwork.job.model;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.beadwork.fabrication.Extrusion;
import org.locationtech.jts.geom.Coordinate;

/**
 * What the user has drawn by hand on a part, each by the height of its layer's middle. They are in the part's own
 * coordinates, before it is turned about Z and put on the bed.
 *
 * @param outlines rings, read by the even-odd rule, that replace the model's outline
 * @param paths paths that replace all those computed for their layer
 */
public record Edits(NavigableMap<Double, List<Coordinate[]>> outlines, NavigableMap<Double, List<Extrusion>> paths) {
    public static final Edits NONE = new Edits(new TreeMap<>(), new TreeMap<>());

    public Edits {
        outlines = Collections.unmodifiableNavigableMap(new TreeMap<>(outlines));
        paths = Collections.unmodifiableNavigableMap(new TreeMap<>(paths));
    }

    /** The heights at which something is edited. */
    public Set<Double> heights() {
        Set<Double> heights = new TreeSet<>(outlines.keySet());
        heights.addAll(paths.keySet());
        return heights;
    }

    public int count() {
        return outlines.size() + paths.size();
    }
}
