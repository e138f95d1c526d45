/** From an outline to paths of varying width, by the method of Kuipers et al. 2020. */
@NullMarked
package org.beadwork.toolpath;

import org.jspecify.annotations.NullMarked;
