/** The toolpath formats. */
@NullMarked
package org.beadwork.io.write;

import org.jspecify.annotations.NullMarked;
