package dev.wordalign.model.joint;

import dev.wordalign.corpus.CodedPair;
import dev.wordalign.links.Direction;
import dev.wordalign.model.Decoder;
import dev.wordalign.model.hmm.Posteriors;
import dev.wordalign.model.hmm.Trellis;
import dev.wordalign.model.hmm.Viterbi;
import java.util.Arrays;

/**
 * Decodes in three steps. Both directions run on their own; each runs again with its emissions reweighted by what the
 * other found; and a link's probability is the mean of its two posteriors, to which {@link LeaningWords} may add.
 */
class JointDecoder implements Decoder {
    /** In the second run, a word that both directions have linked loses this share of its emissions. */
    private static final float TAKEN = 0.95f;

    /** A link's emission gains this many times its posterior in the other direction. */
    private static final float CONFIRMED = 2;

    /** The links beside that one, to the same given word, gain this many times, unless it is a function word's. */
    private static final float BESIDE = 4;

    /** NULL gains too, or the gains above would link too much. */
    private static final float NULL_FACTOR = 3;

    /** A link between function words that only one direction believes in loses this share: it is seldom a phrase. */
    private static final float DISPUTED = 0.3f;

    /** A word of this frequency counts as half a function word. */
    private static final float FUNCTION_WORD = 1000;

    private final PairWorkspace pair;
    private final Viterbi viterbi = new Viterbi();
    private final double[] logLikelihoodRatios = new double[2];
    /** The final probabilities, with the source as the given side. */
    private final Posteriors links = new Posteriors();

    private final Posteriors gains = new Posteriors();
    private final LeaningWords leaningWords;

    JointDecoder(PairWorkspace pair) {
        this.pair = pair;
        leaningWords = new LeaningWords(pair);
    }

    @Override
    public void decode(CodedPair coded) {
        runFirst(coded);
        runSecond();
    }

    void runFirst(CodedPair coded) {
        pair.load(coded);
        pair.loadJumps();
        logLikelihoodRatios[0] = pair.infer(Direction.FORWARD, null);
        logLikelihoodRatios[1] = pair.infer(Direction.REVERSE, null);
    }

    /** Returns the probabilities, which the caller may change. */
    Posteriors runSecond() {
        reweight(pair.source, pair.target);
        reweight(pair.target, pair.source);
        pair.infer(Direction.FORWARD, null);
        pair.infer(Direction.REVERSE, null);
        average();
        leaningWords.attach(links);
        return links;
    }

    private void reweight(SentenceWorkspace given, SentenceWorkspace generated) {
        Trellis trellis = given.trellis;
        Posteriors other = generated.posteriors;
        float[] kept = new float[given.length];
        Arrays.fill(kept, 1);
        gains.clear(trellis);
        for (int k = 0; k < other.size(); k++) {
            int i = other.generatedPosition(k);
            int j = other.givenPosition(k);
            float posterior = other.get(i, j);
            kept[i] -= TAKEN * posterior * given.posteriors.get(j, i);
            gains.add(j, i, CONFIRMED * posterior * trellis.emission(j, i));
            float extension = BESIDE * posterior * (1 - functional(generated.frequencies[j]));
            for (int beside = j - 1; beside <= j + 1; beside += 2) {
                if (beside >= 0 && beside < generated.length) {
                    gains.add(beside, i, extension * trellis.emission(beside, i));
                }
            }
        }
        for (int j = 0; j < generated.length; j++) {
            trellis.scaleEmissions(j, kept);
            trellis.setNullWeight(j, NULL_FACTOR * trellis.nullWeight(j));
        }
        for (int k = 0; k < gains.size(); k++) {
            int j = gains.generatedPosition(k);
            int i = gains.givenPosition(k);
            trellis.addEmission(j, i, gains.get(j, i));
        }
    }

    private void average() {
        links.clear(pair.source.trellis);
        pair.forEachLink((i, j) -> {
            float forward = pair.forward(i, j);
            float reverse = pair.reverse(i, j);
            float functional = functional(Math.min(pair.source.frequencies[i], pair.target.frequencies[j]));
            links.add(j, i, (forward + reverse) / 2 * (1 - DISPUTED * functional * Math.abs(forward - reverse)));
        });
    }

    /** Returns how much of a function word a word of this frequency is, from 0 to 1. */
    private static float functional(float frequency) {
        return frequency / (frequency + FUNCTION_WORD);
    }

    @Override
    public float probability(int source, int target) {
        return links.get(target, source);
    }

    @Override
    public float posterior(Direction direction, int source, int target) {
        return direction == Direction.FORWARD ? pair.forward(source, target) : pair.reverse(source, target);
    }

    @Override
    public int[] viterbi(Direction direction) {
        return viterbi.run(pair.given(direction).trellis);
    }

    @Override
    public double logLikelihoodRatio(Direction direction) {
        return logLikelihoodRatios[direction.ordinal()];
    }
}
