/** How an area is filled: the lines of infill, skins and bridges, and the skirt or brim. */
@NullMarked
package org.beadwork.patterns;

import org.jspecify.annotations.NullMarked;
