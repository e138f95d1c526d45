/** The skeletal trapezoidation of a polygon. Knows nothing of beads. */
@NullMarked
package org.beadwork.skeleton;

import org.jspecify.annotations.NullMarked;
