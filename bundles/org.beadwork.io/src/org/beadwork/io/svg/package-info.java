/** The reader of SVG outlines. */
@NullMarked
package org.beadwork.io.svg;

import org.jspecify.annotations.NullMarked;
