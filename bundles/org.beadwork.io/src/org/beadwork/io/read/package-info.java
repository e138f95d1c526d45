/** The readers of STL, OBJ and WKT, and what the readers of text share. */
@NullMarked
package org.beadwork.io.read;

import org.jspecify.annotations.NullMarked;
