/** Writing G-code, and checking it before it is let out. */
@NullMarked
package org.beadwork.gcode;

import org.jspecify.annotations.NullMarked;
