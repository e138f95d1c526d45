/** Drawing in software, so that no GPU is needed. */
@NullMarked
package org.beadwork.ui.paint;

import org.jspecify.annotations.NullMarked;
