/** The paper's test for finding the back pressure constant k. */
@NullMarked
package org.beadwork.fabrication.calibration;

import org.jspecify.annotations.NullMarked;
