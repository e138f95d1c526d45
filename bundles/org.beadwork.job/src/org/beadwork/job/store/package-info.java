/** Where a job comes from and goes to: job files of every format, and other slicers' projects. */
@NullMarked
package org.beadwork.job.store;

import org.jspecify.annotations.NullMarked;
