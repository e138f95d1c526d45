/** The order and the direction in which a layer's paths are printed, and where each loop starts. */
@NullMarked
package org.beadwork.order;

import org.jspecify.annotations.NullMarked;
