package dev.wordalign.model.joint.decoding;

import dev.wordalign.corpus.CodedPair;
import dev.wordalign.embedding.Similarities;
import dev.wordalign.model.hmm.Posteriors;
import dev.wordalign.model.joint.inference.PairWorkspace;
import dev.wordalign.model.joint.inference.SentenceWorkspace;
import dev.wordalign.model.joint.words.Spelling;
import dev.wordalign.model.network.Candidates;
import dev.wordalign.model.network.Features;
import dev.wordalign.model.network.Network;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the candidate links of a decoded pair, and their features for a {@link Network}. For one thread.
 *
 * <p>A stored classifier depends on every feature here and in {@link TokenFeatures}, so none may change its meaning.
 */
final class LinkFeatures {
    /**
     * A cell is a candidate link if its posterior in either direction, or its final probability, exceeds this. Lower
     * gives the classifier more links to rescue, and more work.
     */
    private static final float CANDIDATE_POSTERIOR = 0.04f;

    /** The cells around a link are candidates too, if its probability exceeds this. */
    private static final float LIKELY_LINK = 0.3f;

    /**
     * A cell two steps or a diagonal step from such a link is a candidate only if its new word has less link
     * probability than this in all.
     */
    private static final float MOSTLY_LINKED = 0.7f;

    /** A cell right beside such a link is a candidate only if its new word has less than this. */
    private static final float FULLY_LINKED = 0.9f;

    private static final int FIRST_OWN = Network.PROBABILITY + 1;

    /** The ids that are set aside for the named features of a cell. Not all are in use. */
    private static final int OWN = 44;

    /** The number of hashed features of a cell. */
    private static final int HASHED = 6;

    private final PairWorkspace pair;
    private final List<TokenFeatures> tokens;
    private final Candidates candidates = new Candidates();
    private final Spelling.Comparer comparer = new Spelling.Comparer();

    /** Each direction's posteriors in the first pass, with its own side as the given one. */
    private final Posteriors[] firstPass = {new Posteriors(), new Posteriors()};

    /** Each direction's emissions in the first pass, and the highest of each generated word. */
    private final float[][] emissions = new float[2][0];

    private final float[][] highest = new float[2][0];
    private final LinkMatrix links = new LinkMatrix();
    private final BitSet chosen = new BitSet();

    LinkFeatures(PairWorkspace pair) {
        this.pair = pair;
        tokens = List.of(new TokenFeatures(0, pair.source), new TokenFeatures(1, pair.target));
    }

    /** Returns about the logarithm to base 2 of a positive number, quickly and the same on any machine. */
    static float log(float value) {
        return (Float.floatToRawIntBits(value) - Float.floatToRawIntBits(1)) * 0x1p-23f;
    }

    /** Keeps the posteriors that the second pass will overwrite. */
    void noteFirstPass() {
        for (int side = 0; side < 2; side++) {
            SentenceWorkspace given = side == 0 ? pair.source : pair.target;
            firstPass[side].clear(given.trellis);
            for (int k = 0; k < given.posteriors.size(); k++) {
                int j = given.posteriors.generatedPosition(k);
                int i = given.posteriors.givenPosition(k);
                firstPass[side].add(j, i, given.posteriors.get(j, i));
            }
        }
    }

    /** Keeps the model's own emissions, before an encoder or the second pass changes them. */
    void noteEmissions() {
        for (int side = 0; side < 2; side++) {
            SentenceWorkspace given = side == 0 ? pair.source : pair.target;
            emissions[side] = given.trellis.copyEmissions(emissions[side]);
            highest[side] = highest[side].length < given.trellis.generatedLength()
                    ? new float[2 * given.trellis.generatedLength()]
                    : highest[side];
            for (int j = 0; j < given.trellis.generatedLength(); j++) {
                highest[side][j] = given.trellis.highestEmission(j);
            }
        }
    }

    /**
     * Returns the candidates, given the final probabilities. They are valid until the next call.
     *
     * @param similarities an encoder's, for a classifier that has learned with them or is about to; otherwise null
     */
    Candidates of(CodedPair coded, Posteriors probabilities, @Nullable Similarities similarities) {
        links.clear(pair.source.length, pair.target.length);
        for (int k = 0; k < probabilities.size(); k++) {
            int i = probabilities.givenPosition(k);
            int j = probabilities.generatedPosition(k);
            links.add(i, j, probabilities.get(j, i) > CANDIDATE_POSTERIOR ? Math.min(1, probabilities.get(j, i)) : 0);
        }
        choose(probabilities);
        candidates.clear(pair.source.length);
        tokens.get(0).addAll(coded.source(), links, FIRST_OWN + OWN, candidates.tokens);
        tokens.get(1).addAll(coded.target(), links, FIRST_OWN + OWN, candidates.tokens);
        for (int cell = chosen.nextSetBit(0); cell >= 0; cell = chosen.nextSetBit(cell + 1)) {
            describe(cell / pair.target.length, cell % pair.target.length, similarities);
        }
        return candidates;
    }

    private void choose(Posteriors probabilities) {
        chosen.clear();
        for (int side = 0; side < 2; side++) {
            for (int k = 0; k < firstPass[side].size(); k++) {
                int given = firstPass[side].givenPosition(k);
                int generated = firstPass[side].generatedPosition(k);
                choose(
                        side == 0 ? given : generated,
                        side == 0 ? generated : given,
                        firstPass[side].get(generated, given) > CANDIDATE_POSTERIOR);
            }
        }
        for (int k = 0; k < probabilities.size(); k++) {
            int i = probabilities.givenPosition(k);
            int j = probabilities.generatedPosition(k);
            choose(i, j, links.get(i, j) > 0);
            for (int step = -1; step <= 1 && links.get(i, j) > LIKELY_LINK; step += 2) {
                choose(i + step, j, links.sum(0, i + step) < FULLY_LINKED);
                choose(i, j + step, links.sum(1, j + step) < FULLY_LINKED);
                choose(
                        i + step,
                        j + step,
                        links.sum(0, i + step) < MOSTLY_LINKED && links.sum(1, j + step) < MOSTLY_LINKED);
                choose(
                        i + step,
                        j - step,
                        links.sum(0, i + step) < MOSTLY_LINKED && links.sum(1, j - step) < MOSTLY_LINKED);
                choose(i + 2 * step, j, links.sum(0, i + 2 * step) < MOSTLY_LINKED);
                choose(i, j + 2 * step, links.sum(1, j + 2 * step) < MOSTLY_LINKED);
            }
        }
    }

    private void choose(int i, int j, boolean wanted) {
        if (wanted && i >= 0 && i < pair.source.length && j >= 0 && j < pair.target.length) {
            chosen.set(i * pair.target.length + j);
        }
    }

    private void describe(int i, int j, @Nullable Similarities similarities) {
        Features out = candidates.cells;
        candidates.begin(i, j, FIRST_OWN + OWN + HASHED);
        float probability = links.get(i, j);
        out.add(Network.BIAS, 1);
        out.add(Network.PROBABILITY, probability);
        int id = FIRST_OWN;
        out.add(id++, log(1 + 255 * probability) / 8);
        out.add(id++, pair.forward(i, j));
        out.add(id++, pair.reverse(i, j));
        out.add(id++, firstPass[0].get(j, i));
        out.add(id++, firstPass[1].get(i, j));
        out.add(id++, firstPass[0].get(j, i) * firstPass[1].get(i, j));
        float forward = log(1 + 16 * emissions[0][pair.source.trellis.cell(j, i)]);
        float reverse = log(1 + 16 * emissions[1][pair.target.trellis.cell(i, j)]);
        out.add(id++, forward / 6);
        out.add(id++, reverse / 6);
        out.add(id++, (log(1 + 16 * highest[0][j]) - forward) / 6);
        out.add(id++, (log(1 + 16 * highest[1][i]) - reverse) / 6);
        boolean alike = Spelling.mayResemble(pair.source.signatures[i], pair.target.signatures[j]);
        out.add(id++, alike ? comparer.similarity(pair.source.spelling(i), pair.target.spelling(j)) : 0);
        out.add(id++, 2 * Math.abs((i + 0.5f) / pair.source.length - (j + 0.5f) / pair.target.length));
        for (int down = -LinkMatrix.MARGIN; down <= LinkMatrix.MARGIN; down++) {
            for (int across = -LinkMatrix.MARGIN; across <= LinkMatrix.MARGIN; across++) {
                out.add(id++, links.get(i + down, j + across));
            }
        }
        if (similarities != null) {
            describeSimilarity(i, j, similarities, id, out);
        }
        describeWords(i, j, out);
        out.end();
    }

    /** Adds the cell's similarity, each word's best one, and how far the cell falls short of those. */
    private static void describeSimilarity(int i, int j, Similarities similarities, int firstId, Features out) {
        float similarity = Math.max(0, similarities.get(i, j));
        out.add(firstId, similarity);
        out.add(firstId + 1, similarities.bestOfSource(i));
        out.add(firstId + 2, similarities.bestOfTarget(j));
        out.add(firstId + 3, 2 * (similarities.bestOfSource(i) - similarity));
        out.add(firstId + 4, 2 * (similarities.bestOfTarget(j) - similarity));
    }

    /** Adds the two words together, their stems together, and each word with the links that it would extend. */
    private void describeWords(int i, int j, Features out) {
        int source = tokens.get(0).wordHash(i);
        int target = tokens.get(1).wordHash(j);
        out.add(Network.hashed(source * 1_000_003 + target), 1);
        out.add(Network.hashed(tokens.get(0).stem(i) * 1_000_033 + tokens.get(1).stem(j)), 1);
        out.add(Network.hashed(target * 77 + 1), 2 * links.get(i, j - 1));
        out.add(Network.hashed(target * 77 + 2), 2 * links.get(i, j + 1));
        out.add(Network.hashed(source * 77 + 3), 2 * links.get(i - 1, j));
        out.add(Network.hashed(source * 77 + 4), 2 * links.get(i + 1, j));
    }
}
