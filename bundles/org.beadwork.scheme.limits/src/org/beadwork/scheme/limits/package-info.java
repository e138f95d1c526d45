/** The meta-scheme that keeps widths within their limits. */
@NullMarked
package org.beadwork.scheme.limits;

import org.jspecify.annotations.NullMarked;
