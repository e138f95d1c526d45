package org.beadwork.support;

import java.util.function.IntFunction;
import org.beadwork.beading.Extension;

/** A way to hold a part's overhangs. It is published as a service. */
public interface SupportStyle extends Extension {
    /**
     * Plans the support, from the top down.
     *
     * @return the support of each layer under {@link Site#layerCount}; many threads ask for it, in any order
     */
    IntFunction<SupportLayer> build(Site site);
}
