/** Carries the widths from the centre out to the outline. */
@NullMarked
package org.beadwork.toolpath.beadings;

import org.jspecify.annotations.NullMarked;
