package org.beadwork.job;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.Model;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Transform;
import org.beadwork.geometry.Warning;

/** Scales, turns and moves a model, and says how it is cut into layers. */
public final class Placement {
    public static final Parameter LAYER_HEIGHT =
            Parameter.number("layer-height", "mm", 0.01, 10, 0.2, "Thickness of each layer.");
    public static final Parameter FIRST_LAYER_HEIGHT = Parameter.number(
                    "first-layer-height",
                    "mm",
                    0.01,
                    10,
                    0.2,
                    "A thicker first layer forgives an uneven bed; auto is the same.")
            .orByDefault("auto");
    public static final Parameter HEIGHT = Parameter.number(
                    "height", "mm", 0.01, 5000, 1, "Height of a part made from a 2D outline.")
            .orByDefault("none");
    public static final Parameter SCALE = Parameter.number("scale", "", 1e-6, 1e6, 1, "Factor on the model's size.");
    public static final List<Parameter> ROTATE = Stream.of("x", "y", "z")
            .map(axis -> Parameter.number("rotate-" + axis, "°", -360, 360, 0, "Turn about " + axis + "; x is first."))
            .toList();
    public static final List<Parameter> MOVE = Stream.of("x", "y")
            .map(axis -> Parameter.number("move-" + axis, "mm", -5000, 5000, 0, "Shift from the bed's centre."))
            .toList();

    public static final List<Parameter> PARAMETERS = Stream.of(
                    List.of(LAYER_HEIGHT, FIRST_LAYER_HEIGHT, HEIGHT, SCALE), ROTATE, MOVE)
            .flatMap(List::stream)
            .toList();

    /** A part that is shorter than this was more likely drawn in metres. */
    private static final double METRES_SIZE_MM = 0.6;

    /** A part within this length and this bounding volume was more likely drawn in inches. */
    private static final double INCHES_SIZE_MM = 10;

    private static final double INCHES_VOLUME_MM3 = 100;

    private Placement() {}

    /** In the file's own coordinates, but for what the settings ask. */
    static Model inPlace(Model model, Values values) {
        Transform transform = shape(model, values).then(move(values, 0, 0, 0));
        return withinExtent(transform.isIdentity() ? model : transformed(model, transform));
    }

    /** Standing on the bed, at its centre. */
    static Model onBed(Model model, Values values, Box bed) {
        Box drawn = model.bounds();
        Transform shape = Transform.shift(-drawn.centreX(), -drawn.centreY(), -drawn.minZ())
                .then(shape(model, values));
        Box box = withinExtent(transformed(model, shape)).bounds();
        return transformed(
                model,
                shape.then(move(values, bed.centreX() - box.centreX(), bed.centreY() - box.centreY(), -box.minZ())));
    }

    private static Transform shape(Model model, Values values) {
        if (model instanceof Outline && (values.number(ROTATE.get(0)) != 0 || values.number(ROTATE.get(1)) != 0)) {
            throw new InputException("a 2D outline can only be turned about z; leave out rotate-x and rotate-y");
        }
        Transform transform = Transform.scaling(values.number(SCALE));
        for (int axis = 0; axis < 3; axis++) {
            transform = transform.then(Transform.rotation(axis, values.number(ROTATE.get(axis))));
        }
        return transform;
    }

    private static Transform move(Values values, double x, double y, double z) {
        return Transform.shift(x + values.number(MOVE.get(0)), y + values.number(MOVE.get(1)), z);
    }

    private static Model transformed(Model model, Transform transform) {
        return model instanceof Mesh mesh ? mesh.transformed(transform) : ((Outline) model).transformed(transform);
    }

    private static Model withinExtent(Model model) {
        if (model.bounds().isEmpty()) {
            throw new InputException("nothing is left of it at this size; raise --scale");
        }
        if (model.bounds().longestSide() > Limits.EXTENT_MM) {
            throw new InputException("it is " + model.bounds().size() + ", over the limit of " + Limits.EXTENT_MM
                    + " mm; if it was drawn in micrometres, use --scale 0.001");
        }
        return model;
    }

    static Optional<Warning> unitWarning(Model model, Values values) {
        Box box = model.bounds();
        // A flat outline is judged as if it were as tall as it is long.
        double volume = box.sizeX() * box.sizeY() * (model instanceof Mesh ? box.sizeZ() : box.longestSide());
        if (values.number(SCALE) != 1 || box.longestSide() >= INCHES_SIZE_MM || volume >= INCHES_VOLUME_MM3) {
            return Optional.empty();
        }
        return Optional.of(new Warning("it is only " + box.size() + "; if it was drawn in "
                + (box.longestSide() < METRES_SIZE_MM ? "metres, use --scale 1000" : "inches, use --scale 25.4")));
    }
}
