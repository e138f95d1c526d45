package org.beadwork.job.hold;

import java.util.function.IntFunction;
import org.beadwork.fabrication.Extrusion;

/**
 * What the beads of a layer can rest on. The part rests on itself, and support on itself, only where there is a bead in
 * the very next layer down. Each rests on the other across the gap of air that is planned between the two.
 *
 * @param layer the layer whose beads are to be held, which is not the one on the bed
 * @param acrossGap the layer on the far side of that gap
 * @param layers gives the beads of any layer from that one up
 */
public record Ground(int layer, int acrossGap, IntFunction<LayerBeads> layers) {
    /** The other beads of a bead's own layer that it can be joined to. */
    Hold beside(Extrusion bead) {
        return layers.apply(layer).of(bead.kind().isSupport()).neighboursOf(bead.path());
    }

    /** What holds the beads of the support, or else those of the part. */
    public Hold under(boolean support) {
        Hold own = layers.apply(layer - 1).of(support);
        return own.or((x, y, radiusMm) -> {
            for (int below = acrossGap; below < layer; below++) {
                if (layers.apply(below).of(!support).touches(x, y, radiusMm)) {
                    return true;
                }
            }
            return false;
        });
    }
}
