/** Small tools that several bundles share: arrays of primitives, a point index, numbers and names as text. */
@NullMarked
package org.beadwork.geometry.util;

import org.jspecify.annotations.NullMarked;
