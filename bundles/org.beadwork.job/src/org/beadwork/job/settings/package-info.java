/** What is installed, what each setting means, and how the user's choices are merged with a printer's. */
@NullMarked
package org.beadwork.job.settings;

import org.jspecify.annotations.NullMarked;
