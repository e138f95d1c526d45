/** The support style "tree". */
@NullMarked
package org.beadwork.support.tree;

import org.jspecify.annotations.NullMarked;
