package org.beadwork.job.plate;

import java.util.List;
import org.beadwork.gcode.Block;
import org.beadwork.gcode.Totals;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Warning;

/**
 * All that is printed at one height, ready to be written.
 *
 * @param parts the layers of those parts that end at this height
 * @param warnings those that are about no one part
 */
public record PlateLayer(
        Layer layer, List<PlannedLayer> parts, List<Block> blocks, Totals totals, List<Warning> warnings) {}
