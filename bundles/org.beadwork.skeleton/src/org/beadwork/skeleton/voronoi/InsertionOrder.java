package org.beadwork.skeleton.voronoi;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The random orders that give incremental construction its expected running time. Seeded, so runs repeat. */
final class InsertionOrder {
    private static final long SEED = 0x5EED;
    private static final int CURVE_BITS = 13;
    private static final int INDEX_BITS = 31;

    /** Each round holds about 2^this times the points of the round before. */
    private static final int ROUND_GROWTH_BITS = 3;

    private InsertionOrder() {}

    static SplittableRandom random() {
        return new SplittableRandom(SEED);
    }

    /**
     * The first {@code count} points in random rounds of growing size, each round along a Hilbert curve, so that the
     * walk from one point to the next is short, and what it touches is still in the processor's cache (Amenta, Choi and
     * Rote 2003).
     */
    static int[] biased(Points points, int count, int extent) {
        SplittableRandom random = random();
        int shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(extent) - CURVE_BITS);
        long[] keys = new long[count];
        for (int i = 0; i < count; i++) {
            long round = round(random);
            long place = hilbert(points.x[i] >> shift, points.y[i] >> shift);
            keys[i] = (((round << (2 * CURVE_BITS)) | place) << INDEX_BITS) | i;
        }
        Arrays.sort(keys);
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            order[i] = (int) (keys[i] & Integer.MAX_VALUE);
        }
        return order;
    }

    /** The numbers below {@code count} in such rounds, each ascending, so that memory is read in order. */
    static int[] inRounds(int count) {
        SplittableRandom random = random();
        byte[] rounds = new byte[count];
        int[] start = new int[Integer.SIZE / ROUND_GROWTH_BITS + 2];
        for (int i = 0; i < count; i++) {
            rounds[i] = (byte) round(random);
            start[rounds[i] + 1]++;
        }
        for (int round = 1; round < start.length; round++) {
            start[round] += start[round - 1];
        }
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            order[start[rounds[i]]++] = i;
        }
        return order;
    }

    private static int round(SplittableRandom random) {
        return (Integer.SIZE - Integer.numberOfTrailingZeros(random.nextInt())) / ROUND_GROWTH_BITS;
    }

    private static int hilbert(int column, int row) {
        int x = column;
        int y = row;
        int place = 0;
        for (int bit = CURVE_BITS - 1; bit >= 0; bit--) {
            int right = (x >> bit) & 1;
            int up = (y >> bit) & 1;
            place = (place << 2) | ((3 * right) ^ up);
            // Masks in place of branches, which would be mispredicted half of the time.
            int lower = up - 1;
            int change = (lower & (x ^ y)) ^ (lower & -right);
            x ^= change;
            y ^= change;
        }
        return place;
    }
}
