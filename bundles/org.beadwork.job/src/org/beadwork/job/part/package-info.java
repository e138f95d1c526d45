/** One part on its way from a model to moves: placed, cut into layers, walled, filled and ordered. */
@NullMarked
package org.beadwork.job.part;

import org.jspecify.annotations.NullMarked;
