package dev.wordalign.model.hmm;

import java.util.Arrays;

/** For each generated word, the probability of each link. Few links matter, so these are listed as well as indexed. */
public final class Posteriors {
    private int given;
    private float[] matrix = new float[0];
    private float[] nulls = new float[0];
    private int[] givenPositions = new int[64];
    private int[] generatedPositions = new int[64];
    private int size;

    /** Sets every probability to 0, for a pair of the trellis's shape. */
    public void clear(Trellis trellis) {
        for (int k = 0; k < size; k++) {
            matrix[generatedPositions[k] * given + givenPositions[k]] = 0;
        }
        size = 0;
        given = trellis.given;
        matrix = Trellis.atLeast(matrix, given * trellis.generated);
        nulls = Trellis.atLeast(nulls, trellis.generated);
    }

    /** Adds to the probability of a link. */
    public void add(int j, int i, float probability) {
        if (get(j, i) == 0 && probability > 0) {
            addNew(j, i, probability);
        } else {
            matrix[j * given + i] += probability;
        }
    }

    /** Sets the probability of a link that had none. Not reading the old one spares a wait for memory. */
    void addNew(int j, int i, float probability) {
        if (size == givenPositions.length) {
            givenPositions = Arrays.copyOf(givenPositions, 2 * size);
            generatedPositions = Arrays.copyOf(generatedPositions, 2 * size);
        }
        givenPositions[size] = i;
        generatedPositions[size++] = j;
        matrix[j * given + i] = probability;
    }

    /** Sets the probability that generated word j comes from NULL. */
    public void setNull(int j, float probability) {
        nulls[j] = probability;
    }

    /** Returns the probability that generated word j links to given position i. */
    public float get(int j, int i) {
        return matrix[j * given + i];
    }

    /** Returns the probability that generated word j comes from NULL. */
    public float getNull(int j) {
        return nulls[j];
    }

    /** Returns the number of listed links. */
    public int size() {
        return size;
    }

    /** Returns the given position of the k-th listed link. */
    public int givenPosition(int k) {
        return givenPositions[k];
    }

    /** Returns the generated position of the k-th listed link. */
    public int generatedPosition(int k) {
        return generatedPositions[k];
    }
}
