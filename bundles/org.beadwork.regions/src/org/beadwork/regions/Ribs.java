package org.beadwork.regions;

import org.beadwork.geometry.Heading;

/**
 * The lines of a layer's sparse infill, on which the skin above can rest. They are parallel, and one of them passes
 * through the origin.
 *
 * @param spacingMm infinite if the part is hollow
 */
public record Ribs(Heading heading, double spacingMm) {}
