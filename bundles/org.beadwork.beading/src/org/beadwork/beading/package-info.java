/** What a beading scheme compiles against. Lengths are millimetres. Start at {@link org.beadwork.beading.SchemeProvider}. */
@NullMarked
package org.beadwork.beading;

import org.jspecify.annotations.NullMarked;
