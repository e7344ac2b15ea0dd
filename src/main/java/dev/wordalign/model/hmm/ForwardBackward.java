package dev.wordalign.model.hmm;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The forward-backward algorithm over a {@link Trellis}, for one thread. Each column is scaled by its peak, so that
 * nothing underflows. States far below the peak are not expanded, which leaves a handful per column.
 */
public final class ForwardBackward {
    /** The posteriors of a column are scaled back up to 1 when their sum has fallen below this. */
    private static final float LEAST_MASS = 0.95f;

    /** The most mass that one column may lose by its faint links, however many they are. */
    private static final float MOST_LOSS = 0.1f;

    private final Kernel kernel;
    private final float width;
    private final Beam beam = new Beam();
    /** Column j + 1 of the beam holds the states after word j, and begins at {@code columns[j + 1]}. */
    private int[] columns = new int[0];

    private float[] scales = new float[0];
    private float[] column = new float[0];
    /** The backward mass of each entry of the beam. */
    private float[] backward = new float[0];
    /** By state, the backward mass in the column after the one at hand; 0 for a state that is not in it. */
    private float[] backwardByState = new float[0];
    /** By state, the posterior of having come into that column from NULL. */
    private float[] fromNull = new float[0];

    /** Creates the algorithm. It drops states below {@code width} times their column's peak; 0 makes it exact. */
    public ForwardBackward(float width) {
        this(Kernel.BEST, width);
    }

    ForwardBackward(Kernel kernel, float width) {
        this.kernel = kernel;
        this.width = width;
    }

    /**
     * Computes the posteriors, and returns the log of the total weight of all paths. Every transition must be
     * positive, and so must some weight of each generated word.
     */
    public double run(Trellis trellis, Posteriors posteriors, @Nullable JumpCounter jumps) {
        makeRoom(trellis);
        double logScale = forward(trellis);
        backward = Trellis.atLeast(backward, beam.size);
        float total = finish(trellis, jumps);
        posteriors.clear(trellis);
        Arrays.fill(backwardByState, 0, trellis.stride, 0);
        indexByState(trellis.generated);
        for (int j = trellis.generated - 1; j >= 0; j--) {
            posteriors.setNull(j, stepBackOverNull(trellis, j));
            stepBackOverLinks(trellis, j, posteriors, jumps);
            restoreMass(j, indexByState(j));
        }
        return logScale + StrictMath.log(total);
    }

    private void makeRoom(Trellis trellis) {
        if (columns.length < trellis.generated + 2) {
            columns = new int[2 * trellis.generated + 2];
        }
        scales = Trellis.atLeast(scales, trellis.generated);
        column = Trellis.atLeast(column, trellis.stride);
        backwardByState = Trellis.atLeast(backwardByState, trellis.stride);
        fromNull = Trellis.atLeast(fromNull, trellis.stride);
    }

    private double forward(Trellis trellis) {
        beam.reset(trellis.start());
        LogProduct peaks = new LogProduct();
        for (int j = 0; j < trellis.generated; j++) {
            columns[j + 1] = beam.size;
            peaks.multiply(stepForward(trellis, j));
        }
        columns[trellis.generated + 1] = beam.size;
        return peaks.log();
    }

    private float stepForward(Trellis trellis, int j) {
        float nullWeight = trellis.nullWeights[j];
        // Scaled masses peak between 1 and 2, so the NULL weight itself stands for the best path through NULL.
        float peak = Math.max(nullWeight, kernel.advance(beam, trellis, j, column));
        for (int k = beam.lastColumn; k < beam.size; k++) {
            column[beam.states[k]] += beam.masses[k] * nullWeight;
        }
        scales[j] = 1 / peak;
        beam.beginColumn(trellis.stride + 1);
        kernel.select(column, trellis.given + 1, width * peak, scales[j], beam);
        return peak;
    }

    /** Starts the backward masses so that forward times backward is the posterior; returns the scaled total. */
    private float finish(Trellis trellis, @Nullable JumpCounter jumps) {
        float total = 0;
        for (int k = beam.lastColumn; k < beam.size; k++) {
            total += beam.masses[k] * trellis.finishes[beam.states[k]];
        }
        for (int k = beam.lastColumn; k < beam.size; k++) {
            backward[k] = trellis.finishes[beam.states[k]] / total;
            if (jumps != null) {
                jumps.count(trellis.generated, beam.states[k], trellis.given, beam.masses[k] * backward[k]);
            }
        }
        return total;
    }

    private float stepBackOverNull(Trellis trellis, int j) {
        float weight = trellis.nullWeights[j] * scales[j];
        float total = 0;
        for (int k = columns[j]; k < columns[j + 1]; k++) {
            backward[k] = weight * backwardByState[beam.states[k]];
            float posterior = beam.masses[k] * backward[k];
            fromNull[beam.states[k]] = posterior;
            total += posterior;
        }
        return total;
    }

    private void stepBackOverLinks(Trellis trellis, int j, Posteriors posteriors, @Nullable JumpCounter jumps) {
        float faint = Math.min(width, MOST_LOSS / (columns[j + 2] - columns[j + 1]));
        for (int k = columns[j + 1]; k < columns[j + 2]; k++) {
            int i = beam.states[k];
            backwardByState[i] = 0;
            float posterior = beam.masses[k] * backward[k] - fromNull[i];
            if (posterior > faint && i != trellis.start()) {
                posteriors.addNew(j, i, posterior);
                passBack(trellis, j, i, trellis.emission(j, i) * scales[j] * backward[k], jumps);
            }
        }
    }

    /** Makes column j's backward masses known by state, and returns the sum of its posteriors. */
    private float indexByState(int j) {
        float total = 0;
        for (int k = columns[j]; k < columns[j + 1]; k++) {
            backwardByState[beam.states[k]] = backward[k];
            fromNull[beam.states[k]] = 0;
            total += beam.masses[k] * backward[k];
        }
        return total;
    }

    /**
     * Scales column j's backward masses so that its posteriors sum to 1 again. The links that were too faint to pass
     * back took a little with them, and over hundreds of columns that would leave nothing for the first words. A
     * sentence of ordinary length seldom loses enough to be touched.
     */
    private void restoreMass(int j, float total) {
        for (int k = columns[j]; total < LEAST_MASS && k < columns[j + 1]; k++) {
            backward[k] /= total;
            backwardByState[beam.states[k]] = backward[k];
        }
    }

    /** Shares the backward mass of link (j, i) among the states before it. */
    private void passBack(Trellis trellis, int j, int i, float weight, @Nullable JumpCounter jumps) {
        for (int k = columns[j]; k < columns[j + 1]; k++) {
            float share = trellis.transition(beam.states[k], i) * weight * trellis.jumpBias(j, beam.states[k], i);
            backward[k] += share;
            if (jumps != null) {
                jumps.count(j, beam.states[k], i, beam.masses[k] * share);
            }
        }
    }
}
