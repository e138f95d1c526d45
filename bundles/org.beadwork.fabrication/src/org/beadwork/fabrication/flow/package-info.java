/** The built-in flow models. */
@NullMarked
package org.beadwork.fabrication.flow;

import org.jspecify.annotations.NullMarked;
