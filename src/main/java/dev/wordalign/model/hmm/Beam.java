package dev.wordalign.model.hmm;

import java.util.Arrays;

/** The states that the forward pass has kept, column after column, with their scaled masses. */
final class Beam {
    int[] states = new int[256];
    float[] masses = new float[256];
    /** Where the newest column begins. */
    int lastColumn;
    /** Where it ends. */
    int size;

    /** Starts again with one column, in which one state has all the mass. */
    void reset(int state) {
        states[0] = state;
        masses[0] = 1;
        lastColumn = 0;
        size = 1;
    }

    /** Begins a column of at most this many states. */
    void beginColumn(int room) {
        if (size + room > states.length) {
            states = Arrays.copyOf(states, 2 * (size + room));
            masses = Arrays.copyOf(masses, states.length);
        }
        lastColumn = size;
    }
}
