package org.beadwork.job.part;

import java.util.function.IntFunction;
import org.beadwork.support.Scene;
import org.locationtech.jts.geom.Geometry;

/**
 * The room that a part's support has on the plate, round its first copy. It is what all the copies have.
 *
 * @param yard as in {@link Scene#yard}
 * @param obstacles as in {@link Scene#obstacles}
 */
public record Surroundings(Geometry yard, IntFunction<Geometry> obstacles) {}
