package dev.wordalign.sentences;

import dev.wordalign.links.Direction;
import dev.wordalign.text.Bead;
import java.util.Arrays;
import java.util.List;

/**
 * One {@link BoundaryFeature}'s part in a bead's score. It has a log-likelihood ratio, against the plain frequencies of
 * the feature's values, for three cases: the two sides' values at the end of a bead, a value inside a bead, and the
 * value after an unmatched sentence.
 */
final class BoundaryModel {
    /** The starting guesses below are worth this many boundaries. */
    private static final double SMOOTHING = 30;

    /** The starting guess of how often, beyond chance, both sides have the same value at the end of a bead. */
    private static final double AGREEMENT = 0.5;

    /** The starting guess of how often a paragraph ends inside a bead, relative to how often it ends anywhere. */
    private static final double PARAGRAPH_INSIDE = 0.15;

    /**
     * The weight of each ratio. It is below 1 because the features are not independent; higher trusts layout more
     * against the words.
     */
    private static final double WEIGHT = 0.7;

    private final BoundaryFeature feature;
    private final double[][] frequencies = new double[2][];
    private final double[] ends;
    private final double[][] insides;
    private final double[][] unmatched;

    /** Estimates the model from the paths that some documents have so far, if any. */
    BoundaryModel(BoundaryFeature feature, List<DocumentSearch> documents) {
        this.feature = feature;
        int size = feature.values;
        ends = new double[size * size];
        insides = new double[2][size];
        unmatched = new double[2][size];
        double[][] all = new double[2][size];
        for (DocumentSearch document : documents) {
            byte[][] values = {
                document.source.boundaries[feature.ordinal()], document.target.boundaries[feature.ordinal()]
            };
            for (int side = 0; side < 2; side++) {
                for (byte value : values[side]) {
                    all[side][value]++;
                }
            }
            document.path().forEach(bead -> count(bead, values));
        }
        for (int side = 0; side < 2; side++) {
            frequencies[side] = normalize(
                    Arrays.stream(all[side]).map(count -> count + 0.01).toArray());
            double[] inside = frequencies[side].clone();
            for (int value = 1; value < size && feature.marksParagraphs(); value++) {
                inside[value] *= PARAGRAPH_INSIDE;
            }
            toRatios(insides[side], normalize(inside), frequencies[side]);
            toRatios(unmatched[side], frequencies[side], frequencies[side]);
        }
        double[] chance = new double[ends.length];
        double[] expected = new double[ends.length];
        for (int cell = 0; cell < ends.length; cell++) {
            chance[cell] = frequencies[0][cell / size] * frequencies[1][cell % size];
            expected[cell] = (1 - AGREEMENT) * chance[cell]
                    + (cell / size == cell % size
                            ? AGREEMENT * Math.min(frequencies[0][cell / size], frequencies[1][cell % size])
                            : 0);
        }
        toRatios(ends, normalize(expected), chance);
    }

    private void count(Bead bead, byte[][] values) {
        int[][] ranges = {{bead.sourceBegin(), bead.sourceEnd()}, {bead.targetBegin(), bead.targetEnd()}};
        if (bead.isMatched()) {
            ends[values[0][bead.sourceEnd() - 1] * feature.values + values[1][bead.targetEnd() - 1]] +=
                    bead.probability();
        }
        for (int side = 0; side < 2; side++) {
            for (int k = ranges[side][0]; k < ranges[side][1] - (bead.isMatched() ? 1 : 0); k++) {
                (bead.isMatched() ? insides : unmatched)[side][values[side][k]] += bead.probability();
            }
        }
    }

    private static double[] normalize(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    private static void toRatios(double[] counts, double[] expected, double[] chance) {
        double total = Arrays.stream(counts).sum() + SMOOTHING;
        Arrays.setAll(
                counts,
                k -> WEIGHT
                        * StrictMath.log(
                                (counts[k] + SMOOTHING * expected[k] + 0.5 * chance[k]) / (total + 0.5) / chance[k]));
    }

    double end(CodedDocument source, int i, CodedDocument target, int j) {
        return ends[source.boundaries[feature.ordinal()][i] * feature.values + target.boundaries[feature.ordinal()][j]];
    }

    double inside(Direction side, CodedDocument document, int sentence) {
        return insides[side.ordinal()][document.boundaries[feature.ordinal()][sentence]];
    }

    double unmatched(Direction side, CodedDocument document, int sentence) {
        return unmatched[side.ordinal()][document.boundaries[feature.ordinal()][sentence]];
    }
}
