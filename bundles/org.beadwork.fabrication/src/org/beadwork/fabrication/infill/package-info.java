/** What goes inside and around the walls: skins, bridges, infill, skirt and brim. */
@NullMarked
package org.beadwork.fabrication.infill;

import org.jspecify.annotations.NullMarked;
