/**
 * What the steps of a job share: running in order, and reporting. The way of the data is {@code settings} and {@code store},
 * {@code model}, {@code part}, {@code plate}.
 */
@NullMarked
package org.beadwork.job;

import org.jspecify.annotations.NullMarked;
