package org.beadwork.job.part;

import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Outline;
import org.beadwork.toolpath.Fill;

/**
 * One layer as the method fills it.
 *
 * @param seconds how long that took
 */
public record Walls(Layer layer, Outline outline, Fill fill, double seconds) {}
