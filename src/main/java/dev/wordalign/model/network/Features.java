package dev.wordalign.model.network;

import java.util.Arrays;

/** A list of sparse vectors, built one after the other. It is reused for pair after pair. */
public final class Features {
    int[] ids = new int[0];
    float[] values = new float[0];
    /** Vector k lies from {@code starts[k]} to {@code starts[k + 1]}. */
    int[] starts = new int[1];

    int count;
    private int size;

    /** Begins a vector of at most this many features. */
    public void begin(int most) {
        if (size + most > ids.length) {
            ids = Arrays.copyOf(ids, 2 * (size + most));
            values = Arrays.copyOf(values, ids.length);
        }
        if (count + 2 > starts.length) {
            starts = Arrays.copyOf(starts, 2 * (count + 2));
        }
    }

    /** Adds a feature, unless it is 0. Its value must not be negative. */
    public void add(int id, float value) {
        ids[size] = id;
        values[size] = value;
        size += -Float.floatToRawIntBits(value) >>> 31; // 1 unless 0; a branch would mispredict.
    }

    /** Ends the vector. */
    public void end() {
        starts[++count] = size;
    }

    void clear() {
        count = 0;
        size = 0;
    }

    void copyTo(Features other) {
        other.ids = Arrays.copyOf(ids, size);
        other.values = Arrays.copyOf(values, size);
        other.starts = Arrays.copyOf(starts, count + 1);
        other.count = count;
        other.size = size;
    }
}
