/** What needs holding, where support may stand, and how it is filled. The styles are services in bundles of their own. */
@NullMarked
package org.beadwork.support;

import org.jspecify.annotations.NullMarked;
