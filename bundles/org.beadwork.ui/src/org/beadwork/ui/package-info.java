/** The workbench: its life cycle, commands and dialogs. */
@NullMarked
package org.beadwork.ui;

import org.jspecify.annotations.NullMarked;
