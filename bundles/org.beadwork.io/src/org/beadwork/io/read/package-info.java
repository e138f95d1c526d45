/** The readers of STL, OBJ and WKT. */
@NullMarked
package org.beadwork.io.read;

import org.jspecify.annotations.NullMarked;
