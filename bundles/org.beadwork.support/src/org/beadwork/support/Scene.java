package org.beadwork.support;

import java.util.List;
import java.util.function.IntFunction;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.geometry.LayerSchedule;
import org.beadwork.geometry.Outline;
import org.locationtech.jts.geom.Geometry;

/** A part on the bed, and what is round it, as supports need to know them. It serves many threads. */
public interface Scene {
    Values values();

    LayerSchedule schedule();

    /** Without a raft this is 0. On one, it is the lowest layer on which the part has beads. */
    int firstLayer();

    /** The part's outline on a layer, which may be simplified. It leaves out what is too thin to get a bead. */
    Outline outline(int layer);

    /** What the given layer is laid on. */
    Footing footing(int layer);

    /** The walls and the bridges that the part would have on a layer. It is slow to ask. */
    List<Extrusion> beadsOverAir(int layer);

    /** Where no overhang is to be held. */
    Geometry blocked(int layer);

    /** Where every overhang is to be held, however slight. */
    Geometry enforced(int layer);

    /** The convex area that is this part's to use: on the bed, and on its own side of each neighbour. */
    Geometry yard();

    /** What of other parts reaches into the yard. Support neither passes through it nor stands on it. */
    Geometry obstacles(int layer);

    /** A value for each number from 0, computed in parallel. */
    <T> List<T> forEach(int count, IntFunction<T> task);
}
