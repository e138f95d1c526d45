/** The support style "lines". */
@NullMarked
package org.beadwork.support.lines;

import org.jspecify.annotations.NullMarked;
