/** The command line. */
@NullMarked
package org.beadwork.cli;

import org.jspecify.annotations.NullMarked;
