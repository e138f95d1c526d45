package org.beadwork.job.part;

import java.util.ArrayList;
import java.util.List;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Footing;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Grid;
import org.beadwork.geometry.Outline;
import org.beadwork.regions.HoleBridging;
import org.beadwork.regions.LayerAreas;
import org.locationtech.jts.geom.Geometry;

/** The outlines as they are printed: the model's, with the holes that begin in a ceiling widened for their bridges. */
final class PrintedOutlines {
    /** The outline that is filled, a coarse copy of the shape that it then has, and the footing that this gives the next layer. */
    private record Shape(Outline outline, Outline coarse, Footing footing) {
        static Shape of(Outline outline, double width) {
            Outline coarse = outline.simplified(LayerAreas.COARSE_MM);
            return new Shape(outline, coarse, Footing.of(coarse, width));
        }
    }

    private final PlacedPart part;
    private final LayerStack stack;
    private final double width;
    private final LayerCache<Shape> modelled = new LayerCache<>(this::model);
    private final LayerCache<List<List<Geometry>>> cuts = new LayerCache<>(this::findCuts);
    private final LayerCache<Shape> printed = new LayerCache<>(this::print);
    private final LayerCache<Shape> beaded = new LayerCache<>(this::withoutThinFeatures);

    PrintedOutlines(PlacedPart part) {
        this.part = part;
        stack = part.stack();
        width = Widths.preferred(part.setup());
    }

    Outline outline(int layer) {
        return printed.get(layer).outline;
    }

    Outline coarse(int layer) {
        return printed.get(layer).coarse;
    }

    /** What the given layer is laid on. */
    Footing footing(int layer) {
        return layer == 0 ? Footing.BED : printed.get(layer - 1).footing;
    }

    /** The coarse outline without the features that are too thin to get a bead. */
    Outline beaded(int layer) {
        return beaded.get(layer).coarse;
    }

    /** What the given layer is laid on, without the features that are too thin to get a bead. */
    Footing beadedFooting(int layer) {
        return layer == 0 ? Footing.BED : beaded.get(layer - 1).footing;
    }

    private Shape withoutThinFeatures(int layer) {
        Shape shape = printed.get(layer);
        if (shape.outline.isEmpty()) {
            return shape;
        }
        return new ThinFeatures(part.setupAt(layer))
                .removedFrom(layer == 0 ? stack.spread(0) : shape.outline, shape.footing)
                .map(thick -> Shape.of(thick, width))
                .orElse(shape);
    }

    private Shape model(int layer) {
        Shape spread = Shape.of(stack.spread(layer), width);
        return new Shape(stack.outline(layer), spread.coarse, spread.footing);
    }

    private List<List<Geometry>> findCuts(int layer) {
        if (layer >= stack.count()
                || stack.isEdited(layer)
                || !part.setupAt(layer).isOn(HoleBridging.ON)) {
            return List.of();
        }
        return HoleBridging.cuts(offset -> stack.outline(layer + offset), modelled.get(layer - 1).footing, width);
    }

    private Shape print(int layer) {
        Shape shape = modelled.get(layer);
        List<Geometry> here = new ArrayList<>();
        for (int step = 0; step < Math.min(layer, HoleBridging.STEPS) && !stack.isEdited(layer); step++) {
            for (List<Geometry> steps : cuts.get(layer - step)) {
                if (step < steps.size()) {
                    here.add(steps.get(step));
                }
            }
        }
        if (here.isEmpty()) {
            return shape;
        }
        // The cuts share edges with the holes; grown a little, they leave no hair of material between the two.
        Geometry rest =
                Areas.difference(shape.outline.geometry(), Areas.offset(Areas.union(here), 1 / Grid.STEPS_PER_MM));
        return Shape.of(Outline.of(rest).repairedLike(shape.outline), width);
    }

    void forget(int layer) {
        modelled.forget(layer);
        cuts.forget(layer);
        printed.forget(layer);
        beaded.forget(layer);
    }
}
