/** What stands behind the promised {@code org.beadwork.api}. */
@NullMarked
package org.beadwork.job.embed;

import org.jspecify.annotations.NullMarked;
