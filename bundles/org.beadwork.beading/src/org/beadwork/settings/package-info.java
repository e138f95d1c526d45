/** The one description of each setting, which the command line, the window and the jobs all go by. Not promised. */
@NullMarked
package org.beadwork.settings;

import org.jspecify.annotations.NullMarked;
