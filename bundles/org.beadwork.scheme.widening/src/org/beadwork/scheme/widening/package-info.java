/** The widening meta-scheme. */
@NullMarked
package org.beadwork.scheme.widening;

import org.jspecify.annotations.NullMarked;
