package org.beadwork.job.hold;

import java.util.List;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;

/** The beads of one layer, as something for later beads to rest on. It serves many threads. */
public final class LayerBeads {
    private final BeadIndex part;
    private final BeadIndex support;

    /** A skirt or a brim among the paths is passed over, as nothing is meant to rest on it. */
    public LayerBeads(List<Extrusion> paths) {
        part = new BeadIndex(paths.stream().filter(LayerBeads::isOfPart).toList());
        support = new BeadIndex(
                paths.stream().filter(path -> path.kind().isSupport()).toList());
    }

    public static boolean isOfPart(Extrusion path) {
        return path.kind() != Kind.SKIRT && !path.kind().isSupport();
    }

    public Hold support() {
        return support;
    }

    /** The beads of the support, or else those of the part. */
    BeadIndex of(boolean ofSupport) {
        return ofSupport ? support : part;
    }
}
