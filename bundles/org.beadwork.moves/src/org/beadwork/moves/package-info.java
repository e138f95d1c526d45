/** From ordered paths to what the head does: moves fitted to the paths, travel, speeds, fan and time. */
@NullMarked
package org.beadwork.moves;

import org.jspecify.annotations.NullMarked;
