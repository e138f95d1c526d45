/** Finds the installed services and printers in OSGi, and installs the jars of the plug-in folder. */
@NullMarked
package org.beadwork.plugins;

import org.jspecify.annotations.NullMarked;
