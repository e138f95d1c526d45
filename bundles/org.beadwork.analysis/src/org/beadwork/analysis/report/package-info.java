/** Analyses as a table, as JSON and as a web page. */
@NullMarked
package org.beadwork.analysis.report;

import org.jspecify.annotations.NullMarked;
