package org.beadwork.geometry;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.DoubleList;

/** The height of each of a part's layers, measured from its bottom. Immutable. */
public final class LayerSchedule {
    /** Heights are kept to this many places, so that sums of them do not drift. */
    private static final int PLACES = 6;

    /** The bottom of each layer, and last the top of all. */
    private final double[] levels;

    private LayerSchedule(double[] levels) {
        this.levels = levels;
    }

    /**
     * Stacks layers for as long as their middles are within the part.
     *
     * @param heightAbove the height of the layer that starts at a given level
     */
    public static LayerSchedule of(double partHeight, DoubleUnaryOperator heightAbove) {
        DoubleList levels = new DoubleList();
        double level = 0;
        levels.add(level);
        for (double height = heightAbove.applyAsDouble(0);
                level + height / 2 <= partHeight;
                height = heightAbove.applyAsDouble(level)) {
            Limits.require(levels.size(), Limits.LAYERS, "layers", "raise --layer-height or lower --scale");
            level = Decimals.round(level + height, PLACES);
            levels.add(level);
        }
        return new LayerSchedule(levels.toArray());
    }

    public int count() {
        return levels.length - 1;
    }

    public double bottom(int layer) {
        return levels[layer];
    }

    public double top(int layer) {
        return levels[layer + 1];
    }

    public double height(int layer) {
        return Decimals.round(top(layer) - bottom(layer), PLACES);
    }

    /** Where the layer is cut. */
    public double middle(int layer) {
        return (bottom(layer) + top(layer)) / 2;
    }

    /** The layer that a height lies in: −1 below the first, and the count above the last. */
    public int layerAt(double z) {
        int found = Arrays.binarySearch(levels, z + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    /** How many layers have their middle at or below the given height. */
    public int middlesUpTo(double z) {
        int layer = layerAt(z);
        return layer < 0 ? 0 : layer < count() && middle(layer) <= z ? layer + 1 : layer;
    }
}
