/** Readers of models and writers of toolpaths, as services, and files that appear whole or not at all. */
@NullMarked
package org.beadwork.io;

import org.jspecify.annotations.NullMarked;
