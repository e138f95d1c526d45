/** Outlines and meshes, their repair, and the cutting of a mesh into layers. Lengths are millimetres. */
@NullMarked
package org.beadwork.geometry;

import org.jspecify.annotations.NullMarked;
