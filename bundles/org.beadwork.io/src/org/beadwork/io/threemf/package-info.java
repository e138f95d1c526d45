/** The reader of 3MF: the core specification and the production extension. */
@NullMarked
package org.beadwork.io.threemf;

import org.jspecify.annotations.NullMarked;
