package dev.wordalign.model.hmm;

import java.util.function.IntToDoubleFunction;

/**
 * A distribution over jump distances in buckets from −7 to +7, where an outer bucket is spread evenly over the
 * positions it covers and the sentence end counts as a position. Immutable.
 */
public final class JumpProfile {
    /** The distance of the outer buckets. */
    public static final int REACH = 7;

    /** The number of buckets. */
    public static final int BUCKETS = 2 * REACH + 1;

    /** Where distance 0 is in the padded arrays, which let a kernel load a whole vector from any clamped distance. */
    static final int CENTRE = REACH + Kernel.PADDING;

    static final int PADDED = 2 * CENTRE;

    /** 1 at the distances of the left and the right outer bucket, and 0 elsewhere. */
    static final float[] FAR_LEFT = padded(distance -> distance <= -REACH ? 1 : 0);

    static final float[] FAR_RIGHT = padded(distance -> distance >= REACH ? 1 : 0);

    /** The weights of the inner buckets, and 0 elsewhere. */
    final float[] near;

    private final float[] buckets;
    /** The sum of the buckets below each one. */
    private final double[] sumsBelow = new double[BUCKETS + 1];

    /** Takes the positive weights of the buckets, from left to right. */
    public JumpProfile(float[] buckets) {
        this.buckets = buckets;
        near = padded(distance -> Math.abs(distance) < REACH ? buckets[REACH + distance] : 0);
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            sumsBelow[bucket + 1] = sumsBelow[bucket] + buckets[bucket];
        }
    }

    private static float[] padded(IntToDoubleFunction weight) {
        float[] weights = new float[PADDED];
        for (int at = 0; at < weights.length; at++) {
            weights[at] = (float) weight.applyAsDouble(at - CENTRE);
        }
        return weights;
    }

    /** Returns the bucket of a distance. */
    public static int bucket(int distance) {
        return REACH + Math.max(-REACH, Math.min(REACH, distance));
    }

    /** Returns where the padded arrays have the weights of the distances from this one on. */
    static int paddedIndex(int distance) {
        return CENTRE + Math.max(-CENTRE, Math.min(REACH, distance));
    }

    /** Sets the transitions out of a state and its finish, so that together they weigh {@code total}. */
    public void fill(Trellis trellis, int state, float total) {
        fill(Kernel.BEST, trellis, state, total);
    }

    void fill(Kernel kernel, Trellis trellis, int state, float total) {
        int origin = trellis.origin(state);
        int toEnd = trellis.given - origin;
        float scale = total / (float) (sumsBelow[bucket(toEnd) + 1] - sumsBelow[bucket(-origin)]);
        float left = buckets[0] * scale / Math.max(1, origin - REACH + 1);
        float right = buckets[BUCKETS - 1] * scale / Math.max(1, toEnd - REACH + 1);
        kernel.spread(trellis, state, near, scale, left, right);
        trellis.setFinish(state, trellis.transition(state, trellis.given));
    }
}
