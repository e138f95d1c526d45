/** Controls that several parts share. */
@NullMarked
package org.beadwork.ui.widgets;

import org.jspecify.annotations.NullMarked;
