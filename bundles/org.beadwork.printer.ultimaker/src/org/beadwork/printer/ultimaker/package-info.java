/** Ultimaker's dialect. */
@NullMarked
package org.beadwork.printer.ultimaker;

import org.jspecify.annotations.NullMarked;
