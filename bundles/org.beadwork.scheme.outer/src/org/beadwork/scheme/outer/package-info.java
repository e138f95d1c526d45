/** The outer scheme. */
@NullMarked
package org.beadwork.scheme.outer;

import org.jspecify.annotations.NullMarked;
