package org.beadwork.job.plate;

import java.util.List;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.geometry.Warning;
import org.beadwork.job.part.Walls;
import org.beadwork.moves.Motion;

/**
 * One layer of one part, as its first copy is printed.
 *
 * @param part its place among the job's parts
 * @param paths walls and all else, in the order and direction in which they are printed
 */
public record PlannedLayer(int part, Walls walls, List<Extrusion> paths, Motion motion, List<Warning> warnings) {}
