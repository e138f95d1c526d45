package org.beadwork.geometry;

/** The heights of a part's layers, measured from its bottom. The first may differ from the rest. */
public record LayerSchedule(double firstHeight, double height, int count) {
    /** The nearest whole number of layers for a part of the given height. */
    public static LayerSchedule of(double partHeight, double firstHeight, double height) {
        long count = partHeight < firstHeight / 2
                ? 0
                : Math.max(1, Math.round((partHeight - (firstHeight - height)) / height));
        Limits.require(count, Limits.LAYERS, "layers", "raise --layer-height or lower --scale");
        return new LayerSchedule(firstHeight, height, (int) count);
    }

    public double height(int layer) {
        return layer == 0 ? firstHeight : height;
    }

    public double top(int layer) {
        return firstHeight - height + (layer + 1) * height;
    }

    /** Where the layer is cut. */
    public double middle(int layer) {
        return layer == 0 ? firstHeight / 2 : firstHeight - height + (layer + 0.5) * height;
    }

    /** How many layers have their middle at or below the given height. */
    public int middlesUpTo(double z) {
        double middles = z < firstHeight / 2 ? 0 : Math.max(1, Math.floor((z - (firstHeight - height)) / height + 0.5));
        return (int) Math.min(count, middles);
    }
}
