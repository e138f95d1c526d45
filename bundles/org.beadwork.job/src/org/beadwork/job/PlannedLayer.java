package org.beadwork.job;

import java.util.List;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.gcode.Totals;
import org.beadwork.geometry.Warning;
import org.beadwork.moves.Motion;

/**
 * One layer, ready to be written.
 *
 * @param paths walls and all else, in the order and direction in which they are printed
 */
public record PlannedLayer(Walls walls, List<Extrusion> paths, Motion motion, Totals totals, List<Warning> warnings) {}
