/** The state behind the window. Nothing here knows SWT. */
@NullMarked
package org.beadwork.ui.session;

import org.jspecify.annotations.NullMarked;
