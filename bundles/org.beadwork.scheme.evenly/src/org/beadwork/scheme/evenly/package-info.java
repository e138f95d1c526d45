/** The evenly scheme. */
@NullMarked
package org.beadwork.scheme.evenly;

import org.jspecify.annotations.NullMarked;
