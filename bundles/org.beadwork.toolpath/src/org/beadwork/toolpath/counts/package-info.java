/** Gives the centre its bead counts, and filters and smooths the transitions between them. */
@NullMarked
package org.beadwork.toolpath.counts;

import org.jspecify.annotations.NullMarked;
