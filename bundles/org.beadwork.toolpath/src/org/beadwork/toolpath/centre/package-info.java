/** Marks the centre of the skeleton, where opposite walls are nearly parallel. */
@NullMarked
package org.beadwork.toolpath.centre;

import org.jspecify.annotations.NullMarked;
