/** What a vendor compiles against to add a G-code dialect or a flow model. */
@NullMarked
package org.beadwork.fabrication.spi;

import org.jspecify.annotations.NullMarked;
