/** The paper's measures of toolpaths, and reports of them. */
@NullMarked
package org.beadwork.analysis;

import org.jspecify.annotations.NullMarked;
