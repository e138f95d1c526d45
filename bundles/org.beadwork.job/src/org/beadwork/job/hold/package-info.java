/** Finds the beads that would be laid on nothing, by looking at the beads of the layers below. */
@NullMarked
package org.beadwork.job.hold;

import org.jspecify.annotations.NullMarked;
