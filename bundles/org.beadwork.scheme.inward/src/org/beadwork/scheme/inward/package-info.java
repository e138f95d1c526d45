/** The inward distributed scheme. */
@NullMarked
package org.beadwork.scheme.inward;

import org.jspecify.annotations.NullMarked;
