/** The constant scheme. */
@NullMarked
package org.beadwork.scheme.constant;

import org.jspecify.annotations.NullMarked;
