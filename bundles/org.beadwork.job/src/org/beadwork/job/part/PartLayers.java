package org.beadwork.job.part;

/** Gives a part's layers up to their moves. They must be started in order; it serves many threads. */
public interface PartLayers {
    PartLayer plan(int layer);

    /** Lets go of what no layer above this one needs. */
    void finished(int layer);

    /** The part is alone if it is the one object on the bed. */
    static PartLayers of(PlacedPart part, PartSupport support, boolean alone) {
        return new PartPlanner(part, PartFiller.inOrder(part, support), alone, 0);
    }

    /** One layer at once, as if there were none before it to take its counts and its order from. */
    static PartLayer preview(PlacedPart part, PartSupport support, boolean alone, int layer) {
        return new PartPlanner(part, PartFiller.atOnce(part, support, layer), alone, layer).plan(layer);
    }
}
