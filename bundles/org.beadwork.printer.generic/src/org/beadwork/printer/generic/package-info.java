/** The dialects of the firmwares that many vendors use. */
@NullMarked
package org.beadwork.printer.generic;

import org.jspecify.annotations.NullMarked;
