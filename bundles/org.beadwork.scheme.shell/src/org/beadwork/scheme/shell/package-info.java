/** The shell meta-scheme. */
@NullMarked
package org.beadwork.scheme.shell;

import org.jspecify.annotations.NullMarked;
