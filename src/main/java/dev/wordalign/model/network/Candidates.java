package dev.wordalign.model.network;

import java.util.Arrays;

/**
 * The links of one pair that are in question. A candidate has features of its own, and shares those of its two tokens with
 * the other candidates of these.
 */
public final class Candidates {
    /** The features of each source token, and then of each target token. */
    public final Features tokens = new Features();

    /** The features of each candidate. */
    public final Features cells = new Features();

    int sourceLength;
    private int[] positions = new int[0];

    /** Starts a pair. */
    public void clear(int sourceTokens) {
        sourceLength = sourceTokens;
        tokens.clear();
        cells.clear();
    }

    /** Begins a candidate with at most this many features. */
    public void begin(int source, int target, int most) {
        if (2 * size() == positions.length) {
            positions = Arrays.copyOf(positions, 4 * size() + 256);
        }
        positions[2 * size()] = source;
        positions[2 * size() + 1] = target;
        cells.begin(most);
    }

    /** Returns the number of candidates. */
    public int size() {
        return cells.count;
    }

    /** Returns a candidate's source position. */
    public int source(int candidate) {
        return positions[2 * candidate];
    }

    /** Returns a candidate's target position. */
    public int target(int candidate) {
        return positions[2 * candidate + 1];
    }

    /** Returns a copy to keep. */
    public Candidates copy() {
        Candidates copy = new Candidates();
        tokens.copyTo(copy.tokens);
        cells.copyTo(copy.cells);
        copy.sourceLength = sourceLength;
        copy.positions = Arrays.copyOf(positions, 2 * size());
        return copy;
    }
}
