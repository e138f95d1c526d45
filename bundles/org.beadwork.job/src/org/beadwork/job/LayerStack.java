package org.beadwork.job;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.beadwork.beading.Values;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.LayerCutter;
import org.beadwork.geometry.LayerSchedule;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.Model;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.regions.Compensation;
import org.locationtech.jts.geom.Coordinate;

/** The outlines of a placed model. Each is cut when it is first asked for, by whichever thread asks. */
public final class LayerStack {
    private final Model model;
    private final LayerSchedule schedule;
    private final IntFunction<Outline> cutter;
    private final Compensation compensation;
    private final Map<Integer, List<Coordinate[]>> edits;
    private final LayerCache<Outline> outlines = new LayerCache<>(this::cut);

    /** The height of a part made from an outline, or 0 if it is only that one outline. */
    private final double outlineHeight;

    LayerStack(Model model, Values values, Map<Integer, List<Coordinate[]>> edits) {
        this.model = model;
        this.edits = edits;
        compensation = new Compensation(values);
        outlineHeight = values.numberOr(Placement.HEIGHT, 0);
        double height = values.number(Placement.LAYER_HEIGHT);
        double first = isFlat() ? height : values.numberOr(Placement.FIRST_LAYER_HEIGHT, height);
        if (model instanceof Mesh mesh) {
            schedule = LayerSchedule.of(mesh.bounds().sizeZ(), first, height);
            cutter = new LayerCutter(mesh, schedule)::cut;
        } else {
            schedule = LayerSchedule.of(Math.max(first, outlineHeight), first, height);
            cutter = layer -> (Outline) model;
        }
    }

    public Model model() {
        return model;
    }

    public int count() {
        return schedule.count();
    }

    /** Whether this is a 2D outline that was given no height. */
    public boolean isFlat() {
        return model instanceof Outline && outlineHeight == 0;
    }

    public Layer layer(int index) {
        return new Layer(index, model.bounds().minZ() + schedule.top(index), schedule.height(index));
    }

    /** The box round the model as it is printed, up to the top of its last layer. */
    public Box bounds() {
        Box box = model.bounds();
        double growth = compensation.growthMm();
        return new Box(
                box.minX() - growth,
                box.minY() - growth,
                box.minZ(),
                box.maxX() + growth,
                box.maxY() + growth,
                Decimals.round(layer(count() - 1).z(), 6));
    }

    /** Empty below the first layer and above the last. */
    public Outline outline(int index) {
        return index < 0 || index >= count() ? Outline.EMPTY : outlines.get(index);
    }

    boolean isEdited(int index) {
        return edits.containsKey(index);
    }

    /** An edited outline was drawn over the compensated one, and is taken as it is. */
    private Outline cut(int index) {
        List<Coordinate[]> edited = edits.get(index);
        if (edited != null) {
            return Outline.of(edited, FillRule.EVEN_ODD);
        }
        Outline section = cutter.apply(index);
        return compensation.apply(section, index == 0 && !isFlat()).repairedLike(section);
    }

    void forget(int index) {
        outlines.forget(index);
    }
}
