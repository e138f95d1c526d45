package org.beadwork.job.part;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.beadwork.beading.Values;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.LayerCutter;
import org.beadwork.geometry.LayerSchedule;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.Model;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.job.settings.PartSettings;
import org.beadwork.regions.Compensation;
import org.beadwork.regions.OpenHoles;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The outlines of a placed model. Each is cut when it is first asked for, by whichever thread asks. */
public final class LayerStack {
    private final Placement placement;
    private final LayerSchedule schedule;
    private final boolean flat;
    private final IntFunction<Outline> cutter;
    private final List<LayerCutter> negatives;
    private final Compensation compensation;
    private final IntFunction<Optional<List<Coordinate[]>>> edits;
    private final LayerCache<Outline> outlines = new LayerCache<>(this::cut);

    /** Found when it is first asked for, as that takes cutting every layer. */
    private @Nullable OpenHoles openHoles;

    LayerStack(
            Placement placement,
            LayerSchedule schedule,
            Values values,
            List<Mesh> negatives,
            IntFunction<Optional<List<Coordinate[]>>> edits) {
        this.placement = placement;
        this.schedule = schedule;
        this.edits = edits;
        flat = isFlat(placement.model(), values);
        compensation = new Compensation(values);
        cutter = placement.model() instanceof Mesh mesh ? cutter(mesh)::cut : layer -> (Outline) placement.model();
        this.negatives = negatives.stream().map(this::cutter).toList();
    }

    static boolean isFlat(Model model, Values values) {
        return model instanceof Outline && values.numberOr(PartSettings.HEIGHT, 0) == 0;
    }

    /** Cuts any mesh on the bed where this part's layers are. */
    LayerCutter cutter(Mesh mesh) {
        return new LayerCutter(mesh, placement.floorZ(), schedule);
    }

    public Model model() {
        return placement.model();
    }

    public LayerSchedule schedule() {
        return schedule;
    }

    /** The first layer of the part itself, which is above 0 on a raft. */
    public int firstLayer() {
        return schedule.middlesUpTo(placement.liftMm());
    }

    public int count() {
        return schedule.count();
    }

    /** Whether this is a 2D outline that was given no height. */
    public boolean isFlat() {
        return flat;
    }

    public Layer layer(int index) {
        return new Layer(index, placement.floorZ() + schedule.top(index), schedule.height(index));
    }

    /** The box round the model as it is printed, from its floor to the top of its last layer. */
    public Box bounds() {
        Envelope plan = model().bounds().plan();
        plan.expandBy(compensation.growthMm());
        return Box.of(
                plan, placement.floorZ(), Decimals.round(layer(count() - 1).z(), 6));
    }

    /** Empty below the first layer and above the last. */
    public Outline outline(int index) {
        return index < firstLayer() || index >= count() ? Outline.EMPTY : outlines.get(index);
    }

    /** The outline of the layer that holds a height on the bed. */
    public Outline outlineAt(double z) {
        return outline(schedule.layerAt(z - placement.floorZ()));
    }

    boolean isEdited(int index) {
        return edits.apply(index).isPresent();
    }

    /** The outline that a layer has once it is printed. The first layer is drawn in, and is then squashed back out. */
    Outline spread(int index) {
        return index == 0 && firstLayer() == 0 && !flat && compensation.spreadMm() > 0 && !isEdited(0)
                ? sized(0)
                : outline(index);
    }

    /** An edited outline was drawn over the finished one, and is taken as it is. */
    private Outline cut(int index) {
        return edits.apply(index)
                .map(rings -> Outline.of(rings, FillRule.EVEN_ODD))
                .orElseGet(() -> index == 0 && !flat ? compensation.withoutFoot(sized(0)) : sized(index));
    }

    private Outline sized(int index) {
        Outline solid = solid(index);
        return compensation.sized(
                solid, compensation.movesHolesApart() ? openHoles().on(index) : OpenHoles.OnLayer.NONE);
    }

    private Outline solid(int index) {
        Outline section = cutter.apply(index);
        Geometry voids = Areas.union(negatives.stream()
                .map(negative -> negative.cut(index).geometry())
                .filter(area -> !area.isEmpty())
                .toList());
        return voids.isEmpty()
                ? section
                : Outline.of(Areas.difference(section.geometry(), voids)).repairedLike(section);
    }

    private synchronized OpenHoles openHoles() {
        if (openHoles == null) {
            openHoles =
                    new OpenHoles(model() instanceof Mesh || !negatives.isEmpty() ? count() : 0, this::solid, schedule);
        }
        return openHoles;
    }

    public void forget(int index) {
        outlines.forget(index);
    }
}
