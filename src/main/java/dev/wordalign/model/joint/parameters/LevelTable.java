package dev.wordalign.model.joint.parameters;

import dev.wordalign.model.joint.words.BackoffLevel;
import dev.wordalign.model.joint.words.LevelKeys;
import java.util.Arrays;

/**
 * One language's view of the counts on one {@link BackoffLevel}. For each of its keys it has the weights of the
 * smoothing formula, and a list of <i>partners</i>: the keys of the other language that it was linked to, with their
 * counts.
 */
public final class LevelTable {
    private static final int COUNT_WEIGHT = 0;
    private static final int BACK_OFF_WEIGHT = 1;
    private static final int RARITY = 2;
    private static final int BEGIN = 3;
    private static final int WIDTH = 4;

    // Scoring waits mostly for memory, so what is read together lies together, floats as their bits.
    private final int[] keys;
    /** Partner and count, in turn. One more number at the end lets the first slot of an empty list be read too. */
    private final int[] lists;

    private LevelTable(Builder builder) {
        int size = builder.totals.length;
        double smoothing = builder.level.smoothing(Arrays.stream(builder.totals).sum());
        int[] next = new int[size + 1];
        keys = new int[WIDTH * (size + 1)];
        for (int key = 0; key < size; key++) {
            double total = builder.totals[key] + smoothing;
            keys[WIDTH * key + COUNT_WEIGHT] = bits(1 / total);
            keys[WIDTH * key + BACK_OFF_WEIGHT] = bits((smoothing + builder.removed[key]) / total);
            keys[WIDTH * key + RARITY] = bits(builder.keys.inverseFrequency(key));
            next[key + 1] = next[key] + builder.sizes[key];
            keys[WIDTH * (key + 1) + BEGIN] = next[key + 1];
        }
        lists = new int[2 * builder.size + 1];
        for (int k = 0; k < builder.size; k++) {
            int slot = next[builder.owners[k]]++;
            lists[2 * slot] = builder.partners[k];
            lists[2 * slot + 1] = bits(builder.counts[k]);
        }
    }

    private static int bits(double value) {
        return Float.floatToRawIntBits((float) value);
    }

    /** Returns 1 / (n + α), with n the key's total count. */
    public float countWeight(int key) {
        return Float.intBitsToFloat(keys[WIDTH * key + COUNT_WEIGHT]);
    }

    /** Returns (α + r) / (n + α), with r the part of n that leaving one out removed. */
    public float backOffWeight(int key) {
        return Float.intBitsToFloat(keys[WIDTH * key + BACK_OFF_WEIGHT]);
    }

    /** Returns 1 / p(key). */
    public float inverseFrequency(int key) {
        return Float.intBitsToFloat(keys[WIDTH * key + RARITY]);
    }

    /** Returns the first slot in a key's list of partners. */
    public int begin(int key) {
        return keys[WIDTH * key + BEGIN];
    }

    /** Returns the slot after its last. */
    public int end(int key) {
        return begin(key + 1);
    }

    /** Returns the key of the other language that a slot is for. */
    public int partner(int slot) {
        return lists[2 * slot];
    }

    /** Returns a slot's leave-one-out count. */
    public float count(int slot) {
        return Float.intBitsToFloat(lists[2 * slot + 1]);
    }

    /** Gathers the totals first, and then the entries. */
    static final class Builder {
        private final LevelKeys keys;
        private final BackoffLevel level;
        private final double[] totals;
        private final double[] removed;
        private final int[] sizes;
        /** A count is left out of the list unless it exceeds this share of its key's total plus 1. */
        private final float leastShare;

        private int[] owners = new int[256];
        private int[] partners = new int[256];
        private float[] counts = new float[256];
        private int size;

        Builder(LevelKeys keys, BackoffLevel level) {
            this.keys = keys;
            this.level = level;
            totals = new double[keys.size()];
            removed = new double[keys.size()];
            sizes = new int[keys.size()];
            leastShare = level == BackoffLevel.WORD ? 0.0001f : 0.001f;
        }

        void addTotal(int key, double amount) {
            totals[key] += amount;
        }

        void addRemoved(int key, double amount) {
            removed[key] += amount;
        }

        void offer(int owner, int partner, float count) {
            if (count > leastShare * (totals[owner] + 1)) {
                if (size == owners.length) {
                    owners = Arrays.copyOf(owners, size + size / 2);
                    partners = Arrays.copyOf(partners, owners.length);
                    counts = Arrays.copyOf(counts, owners.length);
                }
                owners[size] = owner;
                partners[size] = partner;
                counts[size++] = count;
                sizes[owner]++;
            }
        }

        LevelTable build() {
            return new LevelTable(this);
        }
    }
}
