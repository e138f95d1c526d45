/** Settings, jobs, and the one pipeline that both front ends call. */
@NullMarked
package org.beadwork.job;

import org.jspecify.annotations.NullMarked;
