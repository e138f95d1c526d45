package org.beadwork.toolpath.refit;

/**
 * How a bead is reshaped along either leg of a corner: a row of samples, the first of which is the corner's disc. Each has
 * a distance along the leg, a shift towards the inside of the turn, and a growth of the radius, in millimetres.
 */
final class CornerProfile {
    /** Leaves the corner as it is. */
    static final CornerProfile POINTED = new CornerProfile(new double[3]);

    private static final int SHIFT = 1;
    private static final int GROWTH = 2;

    private final double[] samples;

    /** @param samples the distance, shift and growth of each, by rising distance */
    CornerProfile(double[] samples) {
        this.samples = samples;
    }

    int count() {
        return samples.length / 3;
    }

    double distance(int sample) {
        return samples[3 * sample];
    }

    /** Beyond this distance the leg stays as it is. */
    double reach() {
        return distance(count() - 1);
    }

    double shiftAt(double distance) {
        return between(distance, SHIFT);
    }

    double growthAt(double distance) {
        return between(distance, GROWTH);
    }

    private double between(double distance, int column) {
        if (distance <= distance(0)) {
            return samples[column];
        }
        for (int i = 1; i < count(); i++) {
            if (distance <= distance(i)) {
                double t = (distance - distance(i - 1)) / (distance(i) - distance(i - 1));
                return samples[3 * (i - 1) + column] * (1 - t) + samples[3 * i + column] * t;
            }
        }
        return 0;
    }
}
