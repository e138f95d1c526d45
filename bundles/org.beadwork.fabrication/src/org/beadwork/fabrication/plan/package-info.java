/** From a layer's paths to the head's moves: order, travel, speed and time. */
@NullMarked
package org.beadwork.fabrication.plan;

import org.jspecify.annotations.NullMarked;
