/** What is printed, and the printer that prints it. */
@NullMarked
package org.beadwork.fabrication;

import org.jspecify.annotations.NullMarked;
