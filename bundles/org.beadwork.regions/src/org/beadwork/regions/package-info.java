/** What each area of a layer is: sparse infill, skin or bridge. How to fill it is the patterns' business. */
@NullMarked
package org.beadwork.regions;

import org.jspecify.annotations.NullMarked;
