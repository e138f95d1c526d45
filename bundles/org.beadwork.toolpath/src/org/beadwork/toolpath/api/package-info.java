/** The kernel for other programs, with or without OSGi. Start at {@link org.beadwork.toolpath.api.Beader}. */
@NullMarked
package org.beadwork.toolpath.api;

import org.jspecify.annotations.NullMarked;
