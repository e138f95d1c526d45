/** The centered scheme. */
@NullMarked
package org.beadwork.scheme.centered;

import org.jspecify.annotations.NullMarked;
