/** The exact Voronoi diagram of a polygon's segments and vertices, on its inside. */
@NullMarked
package org.beadwork.skeleton.voronoi;

import org.jspecify.annotations.NullMarked;
