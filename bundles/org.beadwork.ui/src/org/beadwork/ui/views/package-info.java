/** The window's parts. */
@NullMarked
package org.beadwork.ui.views;

import org.jspecify.annotations.NullMarked;
