package dev.wordalign.model.classic;

import dev.wordalign.api.Tables;
import dev.wordalign.model.Counts;

/** The arithmetic that all tables of probabilities share. */
final class Distributions {
    /** Stands in for 0 where a model needs every alignment to stay possible. No count is this small. */
    static final float TINY = 1e-12f;

    private Distributions() {}

    /** Returns a probability from a user's {@link Tables}, or the fallback if they have none. */
    static float givenOr(double given, double fallback) {
        if (given < 0 || given > 1) {
            throw new IllegalArgumentException("a starting table holds " + given + ", which is not a probability");
        }
        return (float) (Double.isNaN(given) ? fallback : given);
    }

    /** Sets a run of values to the counts from {@code firstCount + begin} on, normalized, unless these are all 0. */
    static void normalize(Counts counts, int firstCount, float[] values, int begin, int length) {
        double total = 0;
        for (int at = begin; at < begin + length; at++) {
            total += counts.get(firstCount + at);
        }
        for (int at = begin; total > 0 && at < begin + length; at++) {
            values[at] = (float) (counts.get(firstCount + at) / total);
        }
    }
}
