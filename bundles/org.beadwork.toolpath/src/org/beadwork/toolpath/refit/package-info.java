/** Beyond the paper: reshapes beads at corners, junctions and ends, where offsets of the outline do not meet. */
@NullMarked
package org.beadwork.toolpath.refit;

import org.jspecify.annotations.NullMarked;
