package dev.wordalign.model.joint.parameters;

import dev.wordalign.corpus.Vocabulary;
import dev.wordalign.model.Counts;
import dev.wordalign.model.hmm.JumpProfile;
import dev.wordalign.model.hmm.Trellis;
import dev.wordalign.model.joint.words.WordClass;
import java.util.Arrays;

/**
 * Lexicalizes the HMM's jumps on the generated side: a French adjective tends to jump back, and the word after an
 * article to stay. The weight of the jump that links word j is multiplied by three factors, one each for the
 * {@link WordClass} of the words at j − 1, j and j + 1:
 *
 * <pre>
 * factor(outcome | class) ∝ √( 0.25 + 0.75 · p(outcome | class) / p(outcome) )
 * </pre>
 *
 * An outcome is a bucket of jump distances, or NULL. The root is taken because the three factors and the {@link
 * JumpModel} partly say the same. The factors of the distances are scaled to a mean of 1. That of NULL compares odds
 * instead, and comes from the two neighbours only. Immutable.
 */
public final class JumpBias {
    /** The outcome of a word that comes from NULL. The outcomes before it are the buckets of a jump. */
    public static final int NULL = JumpProfile.BUCKETS;

    /** The number of outcomes: one for each bucket of a jump, and NULL. */
    public static final int OUTCOMES = NULL + 1;

    /**
     * The number of counts: by word class, then by place (before, at or after the word that jumps), then by outcome.
     */
    public static final int COUNTS = WordClass.COUNT * 3 * OUTCOMES;

    /**
     * Each class starts with this many jumps of the overall distribution. More keeps the factors of rare classes closer
     * to 1.
     */
    private static final double SMOOTHING = 40;

    /**
     * The ratio under the root is mixed with 1 by this share, so that no factor falls much below a half. Lower lets a
     * class all but forbid a jump, even one that the translations call for.
     */
    private static final double LEAST_LIFT = 0.25;

    private final float[] counts;
    private final float[] factors = new float[COUNTS];

    /** Takes what {@link #count} counted. Without counts, every factor is 1. */
    public JumpBias(float[] counts) {
        this.counts = counts;
        double[] overall = new double[OUTCOMES];
        Arrays.fill(overall, 1);
        for (int wordClass = 0; wordClass < WordClass.COUNT; wordClass++) {
            addRow(row(wordClass, 0), overall);
        }
        double jumps = Arrays.stream(overall, 0, NULL).sum();
        Arrays.setAll(overall, outcome -> overall[outcome] / jumps);
        Arrays.fill(factors, 1);
        for (int wordClass = 0; wordClass < WordClass.COUNT; wordClass++) {
            for (int place = -1; place <= 1; place++) {
                estimate(row(wordClass, place), overall, place);
            }
        }
    }

    private void addRow(int row, double[] sums) {
        for (int outcome = 0; outcome < OUTCOMES; outcome++) {
            sums[outcome] += counts[row + outcome];
        }
    }

    /** Sets a row's factors so that they leave the weight of the average jump as it is. */
    private void estimate(int row, double[] overall, int place) {
        double jumps = 0;
        for (int bucket = 0; bucket < NULL; bucket++) {
            jumps += counts[row + bucket];
        }
        if (jumps == 0) {
            return;
        }
        double mean = 0;
        for (int bucket = 0; bucket < NULL; bucket++) {
            factors[row + bucket] = factor(counts[row + bucket], jumps, overall[bucket]);
            mean += factors[row + bucket] * overall[bucket];
        }
        for (int bucket = 0; bucket < NULL; bucket++) {
            factors[row + bucket] /= (float) mean;
        }
        // How often a word itself stays unlinked is already in its WordStatistics.
        factors[row + NULL] = place == 0 ? 1 : factor(counts[row + NULL], jumps, overall[NULL]);
    }

    private static float factor(double count, double jumps, double overall) {
        double lift = (count / overall + SMOOTHING) / (jumps + SMOOTHING);
        return (float) Math.sqrt(LEAST_LIFT + (1 - LEAST_LIFT) * lift);
    }

    private static int row(int wordClass, int place) {
        return (3 * wordClass + place + 1) * OUTCOMES;
    }

    private static int row(int[] classes, int length, int j, int place) {
        return row(j + place < 0 || j + place >= length ? WordClass.EDGE : classes[j + place], place);
    }

    /** Biases the jumps and NULL weights of a trellis, given the class of each word that it generates. */
    public void apply(int[] classes, Trellis trellis) {
        int length = trellis.generatedLength();
        for (int j = 0; j < length; j++) {
            trellis.setJumpBias(
                    j, factors, row(classes, length, j, -1), row(classes, length, j, 0), row(classes, length, j, 1));
        }
    }

    /** Adds a sentence to the counts that start at {@code first}, given the probability of each outcome, word after word. */
    public static void count(int[] classes, int length, float[] outcomes, Counts counts, int first) {
        for (int j = 0; j < length; j++) {
            for (int outcome = 0; outcome < OUTCOMES; outcome++) {
                float probability = outcomes[j * OUTCOMES + outcome];
                if (probability > 0) {
                    counts.add(first + row(classes, length, j, -1) + outcome, probability);
                    counts.add(first + row(classes, length, j, 0) + outcome, probability);
                    counts.add(first + row(classes, length, j, 1) + outcome, probability);
                }
            }
        }
    }

    /** Returns the counts, which are what the model file stores. */
    public float[] counts() {
        return counts;
    }

    /**
     * Returns the counts after the vocabulary has grown and its words have new numbers. A frequent word takes its
     * counts along. The counts of a word that was rare stay in the class of its ending, even if it is frequent now.
     */
    public double[] renumberedCounts(Vocabulary old, int[] numbers) {
        double[] moved = new double[COUNTS];
        for (int wordClass = 0; wordClass < WordClass.COUNT; wordClass++) {
            int newClass = wordClass < Math.min(WordClass.FREQUENT_WORDS, old.size())
                    ? WordClass.of(numbers[wordClass], old.word(wordClass))
                    : wordClass;
            for (int k = 0; k < 3 * OUTCOMES; k++) {
                moved[row(newClass, -1) + k] += counts[row(wordClass, -1) + k];
            }
        }
        return moved;
    }

    /** The M-step: returns the biases for some counts. */
    public static JumpBias estimate(double[] counted) {
        float[] counts = new float[COUNTS];
        for (int at = 0; at < COUNTS; at++) {
            counts[at] = (float) counted[at];
        }
        return new JumpBias(counts);
    }
}
