package dev.wordalign.model.joint.inference;

import dev.wordalign.corpus.CodedSentence;
import dev.wordalign.corpus.Vocabulary;
import dev.wordalign.model.hmm.LogProduct;
import dev.wordalign.model.hmm.Posteriors;
import dev.wordalign.model.hmm.Trellis;
import dev.wordalign.model.joint.parameters.DenseTable;
import dev.wordalign.model.joint.parameters.LevelTable;
import dev.wordalign.model.joint.parameters.SideParameters;
import dev.wordalign.model.joint.words.BackoffLevel;
import dev.wordalign.model.joint.words.LevelKeys;
import dev.wordalign.model.joint.words.Spelling;
import dev.wordalign.model.joint.words.WordFeatures;
import dev.wordalign.model.joint.words.WordShape;
import java.util.Arrays;

/** Scratch space for one side of a pair: what the model needs of each token, and its direction's trellis and posteriors. */
public final class SentenceWorkspace {
    static final int NOWHERE = -1;

    private static final int LEVELS = BackoffLevel.ALL.length;

    /** A word's fertility weight is (1 − this · its unlinked rate)². At 0, all words would attract links alike. */
    private static final float UNLINKED_PENALTY = 0.9f;

    /** The parameters of this sentence's language. */
    public final SideParameters side;

    /** The HMM of the direction in which this sentence is given. */
    public final Trellis trellis = new Trellis();

    /** What forward-backward has found in that HMM. */
    public final Posteriors posteriors = new Posteriors();

    private CodedSentence words = new CodedSentence();

    /** The number of tokens. The arrays below may be longer. */
    public int length;
    /** Each token's rank by frequency, for telling which of two is the rarer. An unseen word ranks last. */
    public int[] ranks = new int[0];

    /** Each token's {@link WordShape}. */
    public int[] shapes = new int[0];

    /** Each token's {@code WordClass}. */
    public int[] wordClasses = new int[0];

    /** Each token's row or column in the {@link DenseTable}. */
    int[] denseIndexes = new int[0];

    /** How often each token's word was seen in training. */
    public float[] frequencies = new float[0];

    /** How often each token's word stays unlinked, as a share. */
    public float[] unlinkedRates = new float[0];

    /** The spellings of the tokens that the vocabulary lacks. */
    private Spelling[] unseenSpellings = new Spelling[0];

    /** The {@link Spelling#signature()} of each token. */
    public long[] signatures = new long[0];

    /**
     * A factor on all emissions of each token as the given word, with a mean of 1 over the sentence. It stands in for
     * fertility: a word that often stays unlinked attracts fewer links.
     */
    float[] fertilityWeights = new float[0];

    /**
     * The factor on each token's entries in the {@link DenseTable}: its fertility weight, times its back-off weights
     * unless the table includes them.
     */
    float[] denseWeights = new float[0];

    /** Each token's key on each level. */
    final int[][] keys = new int[LEVELS][0];

    /** For each level, the factor on a count when the token is the given word. */
    final float[][] weights = new float[LEVELS][0];

    /** For each level, the factor on a count when the token is the generated word: 1 / p(key). */
    final float[][] inverseFrequencies = new float[LEVELS][0];

    /**
     * For each level and key, a position that has it, or {@link #NOWHERE}. {@link #nextPositions} leads on to the
     * others.
     */
    final short[][] firstPositions = new short[LEVELS][];

    final int[][] nextPositions = new int[LEVELS][0];

    SentenceWorkspace(SideParameters side) {
        this.side = side;
        for (int level = 0; level < LEVELS; level++) {
            firstPositions[level] = new short[side.features().keys(level).size()];
            Arrays.fill(firstPositions[level], (short) NOWHERE);
        }
    }

    /** Returns the sentence that is loaded. */
    public CodedSentence words() {
        return words;
    }
    /** Returns the number of the word at a position, or {@link Vocabulary#UNSEEN}. */
    public int word(int position) {
        return words.id(position);
    }

    /** Returns the spelling of the token at a position. */
    public Spelling spelling(int position) {
        int word = word(position);
        return word == Vocabulary.UNSEEN
                ? unseenSpellings[position]
                : side.features().spelling(word);
    }

    /** Tells whether a position is a punctuation mark or lies outside the sentence. */
    public boolean isBoundary(int position) {
        return position < 0 || position >= length || shapes[position] == WordShape.PUNCTUATION;
    }

    /** Returns the log of the sentence's probability under word frequencies alone. */
    public double logUnigramProbability() {
        LogProduct inverseFrequency = new LogProduct();
        for (int i = 0; i < length; i++) {
            inverseFrequency.multiply(inverseFrequencies[0][i]);
        }
        return -inverseFrequency.log();
    }

    void load(CodedSentence sentence) {
        for (int level = 0; level < LEVELS; level++) {
            forgetPositions(keys[level], firstPositions[level]);
        }
        words = sentence;
        length = sentence.length();
        if (length > ranks.length) {
            grow(2 * length);
        }
        float meanFertility = 0;
        for (int i = 0; i < length; i++) {
            loadWord(i);
            meanFertility += fertilityWeights[i] / length;
        }
        for (int i = 0; i < length; i++) {
            fertilityWeights[i] /= meanFertility;
            denseWeights[i] = fertilityWeights[i];
        }
        for (int level = 0; level < LEVELS; level++) {
            loadLevel(level);
        }
        for (int i = 0; i < length; i++) {
            denseWeights[i] = DenseTable.holds(word(i)) ? fertilityWeights[i] : denseWeights[i];
        }
    }

    private void loadWord(int i) {
        WordFeatures features = side.features();
        int word = word(i);
        ranks[i] = word == Vocabulary.UNSEEN ? Integer.MAX_VALUE : word;
        shapes[i] = features.shape(words, i);
        wordClasses[i] = features.wordClass(words, i);
        denseIndexes[i] = DenseTable.index(word, shapes[i]);
        frequencies[i] = (float) features.vocabulary().frequency(word);
        if (word == Vocabulary.UNSEEN) {
            unseenSpellings[i] = new Spelling(words.unseenWord(i));
        }
        signatures[i] = word == Vocabulary.UNSEEN ? unseenSpellings[i].signature() : features.signature(word);
        inverseFrequencies[0][i] =
                (float) features.vocabulary().tokens(); // Stays so for an unseen word, as if seen once.
        unlinkedRates[i] = side.wordStatistics().unlinkedRate(word);
        float linkedRate = 1 - UNLINKED_PENALTY * unlinkedRates[i];
        fertilityWeights[i] = linkedRate * linkedRate;
    }

    /**
     * Sets each token's weights on a level. The dense weights come in as the product of the earlier levels' back-off
     * weights, and take on this level's.
     */
    private void loadLevel(int level) {
        LevelTable partners = side.levels()[level];
        LevelKeys allKeys = side.features().keys(level);
        int[] levelKeys = keys[level];
        float[] levelWeights = weights[level];
        float[] levelInverseFrequencies = inverseFrequencies[level];
        short[] first = firstPositions[level];
        int[] next = nextPositions[level];
        for (int i = 0; i < length; i++) {
            int key = allKeys.of(words, i);
            levelKeys[i] = key;
            if (key != LevelKeys.NONE) {
                levelWeights[i] = denseWeights[i] * partners.countWeight(key);
                denseWeights[i] *= partners.backOffWeight(key);
                levelInverseFrequencies[i] = partners.inverseFrequency(key);
                next[i] = first[key];
                first[key] = (short) i;
            }
        }
    }

    private void forgetPositions(int[] levelKeys, short[] first) {
        for (int i = 0; i < length; i++) {
            if (levelKeys[i] != LevelKeys.NONE) {
                first[levelKeys[i]] = NOWHERE;
            }
        }
    }

    private void grow(int capacity) {
        ranks = new int[capacity];
        signatures = new long[capacity];
        shapes = new int[capacity];
        wordClasses = new int[capacity];
        denseIndexes = new int[capacity];
        frequencies = new float[capacity];
        unlinkedRates = new float[capacity];
        unseenSpellings = new Spelling[capacity];
        fertilityWeights = new float[capacity];
        denseWeights = new float[capacity];
        for (int level = 0; level < LEVELS; level++) {
            keys[level] = new int[capacity];
            weights[level] = new float[capacity];
            inverseFrequencies[level] = new float[capacity];
            nextPositions[level] = new int[capacity];
        }
    }
}
