/** Places the sites of each bead, and chains them into toolpaths. */
@NullMarked
package org.beadwork.toolpath.paths;

import org.jspecify.annotations.NullMarked;
