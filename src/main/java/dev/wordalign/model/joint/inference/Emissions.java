package dev.wordalign.model.joint.inference;

import dev.wordalign.corpus.CodedPair;
import dev.wordalign.corpus.Vocabulary;
import dev.wordalign.links.Direction;
import dev.wordalign.model.hmm.Trellis;
import dev.wordalign.model.joint.parameters.DenseTable;
import dev.wordalign.model.joint.parameters.LevelTable;
import dev.wordalign.model.joint.words.BackoffLevel;
import dev.wordalign.model.joint.words.Dictionary;
import dev.wordalign.model.joint.words.LevelKeys;
import dev.wordalign.model.joint.words.Spelling;
import java.util.Arrays;

/**
 * Fills both directions' trellises with the emissions t(f|e) / p(f), for one thread. Dividing by the unigram
 * probability p(f) changes no link, and makes a sentence's total weight a likelihood ratio.
 *
 * <p>t is smoothed by backing off from whole words to their affixes, one {@link BackoffLevel} after the other. With e_k
 * the key of e on level k, such as its first five letters:
 *
 * <pre>
 * t_k(f|e) = [ c_k(e_k, f_k) · p(f) / p(f_k) + (α_k + r_k(e_k)) · t_k+1(f|e) ] / (n_k(e_k) + α_k)
 * </pre>
 *
 * c is the leave-one-out count of two keys (see {@code LevelCounts}), n the plain count of all links of e_k, r the part
 * of n that leaving one out removed, and α the level's smoothing. Below the last level stands p(f) times the affinity
 * of the two words' shapes. Words that are spelled alike, or listed in the dictionary, get a bonus on top. Each
 * emission is then multiplied by the given word's {@linkplain SentenceWorkspace#fertilityWeights fertility weight}.
 *
 * <p>Unrolled, the formula is an entry of the {@link DenseTable} plus a term for each level on which the two keys have
 * a count. So no cell needs a hash lookup: the rarer word of a cell walks its short lists of partners, and adds a term
 * wherever a partner occurs in the other sentence.
 */
public final class Emissions {
    /**
     * A cell whose rarer word was seen this often uses only whole-word counts, and no affixes or spelling. Lower is
     * faster, and smooths fewer words.
     */
    public static final float FREQUENT = 100;

    /** In training, a word counts as frequent from here on. This lower limit learns as much, and is faster. */
    public static final float FREQUENT_IN_TRAINING = 30;

    /** A bonus is divided by the given word's frequency plus this. More weakens it for the rarest words. */
    private static final float BONUS_SMOOTHING = 3;

    /**
     * The bonus of a dictionary's entry, where an identical spelling has 1. Higher trusts the dictionary more against
     * the corpus.
     */
    private static final float DICTIONARY_BONUS = 0.25f;

    /**
     * The bonus where the source word has exactly one listed translation, as in a glossary. It is enough to overrule
     * word order.
     */
    private static final float SOLE_TRANSLATION_BONUS = 10;

    /**
     * For an entry, p(f) is reckoned as if the corpus had this many more tokens. In a tiny corpus every word has a high
     * p(f), which would cancel the bonus.
     */
    private static final float DICTIONARY_TOKENS = 1000;

    private final Spelling.Comparer comparer = new Spelling.Comparer();
    private final float frequent;
    private int[] found = new int[0];

    /** Takes {@link #FREQUENT} or {@link #FREQUENT_IN_TRAINING}. */
    Emissions(float frequent) {
        this.frequent = frequent;
    }

    /** Sizes the trellises of two loaded sentences and sets their emissions and NULL weights. */
    void fill(SentenceWorkspace source, SentenceWorkspace target, float nullProbability) {
        if (found.length <= Math.max(source.length, target.length)) {
            found = new int[2 * (source.length + target.length)];
        }
        fillDense(source, target, nullProbability);
        fillDense(target, source, nullProbability);
        // Between words of equal rank, the source word counts as the rarer.
        for (int i = 0; i < source.length; i++) {
            addCellsOf(source, i, target, source.ranks[i]);
        }
        for (int j = 0; j < target.length; j++) {
            addCellsOf(target, j, source, target.ranks[j] - 1);
        }
    }

    /** Adds bonus · (1 + 1000 / tokens in the corpus) / (freq(e) + 3) to t(f|e) wherever a dictionary lists the two words. */
    void addListed(Dictionary dictionary, CodedPair pair, SentenceWorkspace source, SentenceWorkspace target) {
        float forwardScale =
                (1 + DICTIONARY_TOKENS / target.side.features().vocabulary().tokens());
        float reverseScale =
                (1 + DICTIONARY_TOKENS / source.side.features().vocabulary().tokens());
        int[][] headwordsOfTarget = new int[target.length][];
        Arrays.setAll(headwordsOfTarget, j -> dictionary.targetHeadwords(Direction.REVERSE, pair.target(), j));
        for (int i = 0; i < source.length; i++) {
            int[] translations = dictionary.targetHeadwords(Direction.FORWARD, pair.source(), i);
            float bonus = translations.length == 1 ? SOLE_TRANSLATION_BONUS : DICTIONARY_BONUS;
            for (int j = 0; translations.length > 0 && j < target.length; j++) {
                if (Dictionary.share(translations, headwordsOfTarget[j])) {
                    source.trellis.addEmission(
                            j, i, bonus * bonusWeight(source, i) * forwardScale * target.inverseFrequencies[0][j]);
                    target.trellis.addEmission(
                            i, j, bonus * bonusWeight(target, j) * reverseScale * source.inverseFrequencies[0][i]);
                }
            }
        }
    }

    private static void fillDense(SentenceWorkspace given, SentenceWorkspace generated, float nullProbability) {
        Trellis trellis = given.trellis;
        trellis.resize(given.length, generated.length);
        float[] ratios = given.side.dense().ratios();
        float nullScale = nullProbability / generated.side.wordStatistics().unlinkedRate(Vocabulary.UNSEEN);
        for (int j = 0; j < generated.length; j++) {
            trellis.gatherEmissions(
                    j, ratios, generated.denseIndexes[j] * DenseTable.WIDTH, given.denseIndexes, given.denseWeights);
            trellis.setNullWeight(j, nullScale * generated.unlinkedRates[j]);
        }
    }

    /**
     * Adds the sparse terms to the cells between position i and those words of the other side that are more frequent,
     * so that every cell is handled once, by its rarer word.
     */
    private void addCellsOf(SentenceWorkspace own, int i, SentenceWorkspace other, int maxOtherRank) {
        boolean rare = own.frequencies[i] < frequent;
        for (int level = DenseTable.holds(own.word(i)) ? 1 : 0; level < (rare ? BackoffLevel.ALL.length : 1); level++) {
            if (own.keys[level][i] != LevelKeys.NONE) {
                addLevel(level, own, i, other, maxOtherRank);
            }
        }
        if (rare) {
            addSpelling(own, i, other, maxOtherRank);
        }
    }

    private void addLevel(int level, SentenceWorkspace own, int i, SentenceWorkspace other, int maxOtherRank) {
        LevelTable partners = own.side.levels()[level];
        short[] firstPositions = other.firstPositions[level];
        int key = own.keys[level][i];
        int count = 0;
        for (int slot = partners.begin(key), end = partners.end(key); slot < end; slot++) {
            found[count] = slot;
            count += ~firstPositions[partners.partner(slot)] >>> 31; // 1 unless NOWHERE; a branch would mispredict.
        }
        float weight = own.weights[level][i];
        float inverseFrequency = own.inverseFrequencies[level][i];
        float[] otherWeights = other.weights[level];
        float[] otherInverseFrequencies = other.inverseFrequencies[level];
        int[] nextPositions = other.nextPositions[level];
        for (int k = 0; k < count; k++) {
            float linked = partners.count(found[k]);
            int j = firstPositions[partners.partner(found[k])];
            do {
                // 0 if the other word is the rarer, since it then adds this cell itself. A branch would mispredict.
                float countIfRarer = linked * (1 - ((maxOtherRank - other.ranks[j]) >>> 31));
                own.trellis.addEmission(j, i, countIfRarer * weight * otherInverseFrequencies[j]);
                other.trellis.addEmission(i, j, countIfRarer * otherWeights[j] * inverseFrequency);
                j = nextPositions[j];
            } while (j != SentenceWorkspace.NOWHERE);
        }
    }

    /** Adds (2s − 1) / (freq(e) + 3) to t(f|e) where the similarity s is over a half. */
    private void addSpelling(SentenceWorkspace own, int i, SentenceWorkspace other, int maxOtherRank) {
        for (int j = 0; j < other.length; j++) {
            boolean compare =
                    Spelling.mayResemble(own.signatures[i], other.signatures[j]) && other.ranks[j] <= maxOtherRank;
            float bonus = compare ? 2 * comparer.similarity(own.spelling(i), other.spelling(j)) - 1 : 0;
            if (bonus > 0) {
                own.trellis.addEmission(j, i, bonusWeight(own, i) * bonus * other.inverseFrequencies[0][j]);
                other.trellis.addEmission(i, j, bonusWeight(other, j) * bonus * own.inverseFrequencies[0][i]);
            }
        }
    }

    private float bonusWeight(SentenceWorkspace given, int i) {
        return given.fertilityWeights[i] / (given.frequencies[i] + BONUS_SMOOTHING);
    }
}
