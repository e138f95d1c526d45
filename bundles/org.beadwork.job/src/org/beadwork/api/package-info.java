/**
 * Slices a plate of parts into G-code, for other programs. This package is promised: what is written against it keeps
 * working in later releases. Settings have the keys and values that {@code beadwork settings} lists.
 */
@NullMarked
package org.beadwork.api;

import org.jspecify.annotations.NullMarked;
