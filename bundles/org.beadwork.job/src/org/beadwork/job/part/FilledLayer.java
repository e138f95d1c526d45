package org.beadwork.job.part;

import java.util.List;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.geometry.Warning;
import org.beadwork.job.hold.Fault;
import org.locationtech.jts.geom.Geometry;

/**
 * One layer of a part with all its paths, in no order. No speed, temperature or seam has any say in it.
 *
 * @param paths without the skirt, unless they are edited ones
 * @param sparse the area that is not meant to be filled solidly
 * @param supportFoot what its support covers on the bed, if this is the first layer
 * @param footing what it is laid on
 * @param above what the layer after the next is laid on
 * @param interiorBelow what lies inside the walls of the layer below
 * @param foot what the part and its support cover on the bed, if this is the first layer
 * @param faults the beads that would fall
 * @param lacksFoothold whether this layer shows that neither the bed nor support holds the part, so that it cannot be printed
 */
record FilledLayer(
        Walls walls,
        List<Extrusion> paths,
        Geometry sparse,
        Geometry supportFoot,

        Footing footing,
        Footing above,
        Geometry interiorBelow,
        Geometry foot,
        List<Fault> faults,
        boolean lacksFoothold,
        List<Warning> warnings) {}
