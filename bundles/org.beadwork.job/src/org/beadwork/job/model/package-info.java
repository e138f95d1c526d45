/** A job as a value: a plate of parts, each with its settings, ranges, volumes, edits and copies. */
@NullMarked
package org.beadwork.job.model;

import org.jspecify.annotations.NullMarked;
