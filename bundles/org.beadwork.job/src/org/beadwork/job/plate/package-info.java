/** The parts together: arranged on the bed, checked, printed layer by layer, and written out. */
@NullMarked
package org.beadwork.job.plate;

import org.jspecify.annotations.NullMarked;
