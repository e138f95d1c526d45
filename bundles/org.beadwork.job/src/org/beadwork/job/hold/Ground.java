package org.beadwork.job.hold;

import java.util.function.IntFunction;
import org.beadwork.fabrication.Kind;

/**
 * What the beads of a layer can rest on. The part rests on itself, and support on itself, only where there is a bead in
 * the very next layer down. Each rests on the other across the gap of air that is planned between the two.
 *
 * @param layer the layer whose beads are to be held, which is not the one on the bed
 * @param acrossGap the layer on the far side of that gap
 * @param layers gives the beads of any layer from that one up
 */
public record Ground(int layer, int acrossGap, IntFunction<LayerBeads> layers) {
    /** A test of whether a disc of plastic touches something that holds it. */
    interface Hold {
        boolean touches(double x, double y, double radiusMm);
    }

    /** What holds beads of the given kind. */
    Hold under(Kind kind) {
        BeadIndex own = layers.apply(layer - 1).of(kind.isSupport());
        return (x, y, radiusMm) -> own.touches(x, y, radiusMm) || touchesAcrossGap(kind, x, y, radiusMm);
    }

    private boolean touchesAcrossGap(Kind kind, double x, double y, double radiusMm) {
        for (int below = acrossGap; below < layer; below++) {
            if (layers.apply(below).of(!kind.isSupport()).touches(x, y, radiusMm)) {
                return true;
            }
        }
        return false;
    }
}
