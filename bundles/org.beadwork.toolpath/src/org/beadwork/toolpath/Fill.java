package org.beadwork.toolpath;

import java.util.List;
import org.beadwork.geometry.Outline;

/**
 * What the method makes of one outline.
 *
 * @param interior the region inside the walls that is left for infill; empty without a shell
 */
public record Fill(List<Toolpath> paths, Outline interior) {
    public Fill {
        paths = List.copyOf(paths);
    }
}
