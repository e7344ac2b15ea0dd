package dev.wordalign.model.joint;

import dev.wordalign.corpus.Vocabulary;
import dev.wordalign.links.Direction;
import dev.wordalign.model.PairTable;
import java.util.Arrays;

/**
 * The dense part of one direction's t(f|e) / p(f), from which every cell of a trellis starts. The most frequent words
 * have a row or column of their own, with their counts in it; all other words go by their {@link Shape}. Immutable.
 */
final class BaseTable {
    /** The words below this number have their own row or column. */
    static final int WORDS = 256;

    static final int WIDTH = WORDS + Shape.COUNT;

    /** The counts that pull the affinity of two shapes towards 1, and the power that tempers it. */
    private static final double SMOOTHING = 3;

    private static final double TEMPER = 0.8;

    private final float[] ratios = new float[WIDTH * WIDTH];

    /** Takes the links with a row for each source word, and the given language's view of each level. */
    BaseTable(Direction direction, PairTable links, WordTraits source, WordTraits target, Partners[] levels) {
        boolean forward = direction == Direction.FORWARD;
        WordTraits given = forward ? source : target;
        WordTraits generated = forward ? target : source;
        float[][] affinities = affinities(links, source, target);
        for (int e = 0; e < WIDTH; e++) {
            float backOff = e < Math.min(WORDS, given.vocabulary().size()) ? backOff(e, given, levels) : 1;
            for (int f = 0; f < WIDTH; f++) {
                float affinity = affinities[shape(source, forward ? e : f)][shape(target, forward ? f : e)];
                ratios[f * WIDTH + e] = backOff * affinity;
            }
        }
        for (int word = 0; word < Math.min(WORDS, links.rows()); word++) {
            for (int slot = links.begin(word); slot < links.end(word) && links.target(slot) < WORDS; slot++) {
                int e = forward ? word : links.target(slot);
                int f = forward ? links.target(slot) : word;
                float count = (float) LevelCounts.leaveOneOut(links.sum(slot), links.squares(slot));
                ratios[f * WIDTH + e] +=
                        count * levels[0].countWeight(e) * generated.keys(0).rarity(f);
            }
        }
    }

    /** Tells whether a word has its own row or column, which includes its back-off weight. */
    static boolean holds(int word) {
        return word != Vocabulary.UNSEEN && word < WORDS;
    }

    /** Returns the row or column of a word. */
    static int index(int word, int shape) {
        return holds(word) ? word : WORDS + shape;
    }

    /** Returns the ratios, a row for each generated word. */
    float[] ratios() {
        return ratios;
    }

    private static int shape(WordTraits traits, int index) {
        return index < Math.min(WORDS, traits.vocabulary().size()) ? traits.shape(index) : Math.max(0, index - WORDS);
    }

    private static float backOff(int word, WordTraits traits, Partners[] levels) {
        float weight = 1;
        for (int level = 0; level < levels.length; level++) {
            weight *= levels[level].backOffWeight(traits.keys(level).of(word));
        }
        return weight;
    }

    /** Returns for each source and target shape how much more often they are linked than by chance, smoothed. */
    private static float[][] affinities(PairTable links, WordTraits source, WordTraits target) {
        double[][] linked = new double[Shape.COUNT][Shape.COUNT];
        for (int word = 0; word < links.rows(); word++) {
            double[] row = linked[source.shape(word)];
            for (int slot = links.begin(word); slot < links.end(word); slot++) {
                row[target.shape(links.target(slot))] += links.sum(slot);
            }
        }
        double[] sourceTotals = Arrays.stream(linked)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        double total = Arrays.stream(sourceTotals).sum() + 1;
        float[][] affinities = new float[Shape.COUNT][Shape.COUNT];
        for (int f = 0; f < Shape.COUNT; f++) {
            double targetTotal = 0;
            for (double[] row : linked) {
                targetTotal += row[f];
            }
            for (int e = 0; e < Shape.COUNT; e++) {
                double byChance = sourceTotals[e] * targetTotal / total;
                affinities[e][f] = (float) StrictMath.pow((linked[e][f] + SMOOTHING) / (byChance + SMOOTHING), TEMPER);
            }
        }
        return affinities;
    }
}
