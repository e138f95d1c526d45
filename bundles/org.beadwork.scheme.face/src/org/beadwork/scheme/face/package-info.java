/** The meta-scheme that gives the outer bead a width of its own. */
@NullMarked
package org.beadwork.scheme.face;

import org.jspecify.annotations.NullMarked;
