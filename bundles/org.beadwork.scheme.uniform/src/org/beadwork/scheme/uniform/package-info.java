/** The uniform scheme. */
@NullMarked
package org.beadwork.scheme.uniform;

import org.jspecify.annotations.NullMarked;
