package dev.wordalign.model.joint.words;

import dev.wordalign.corpus.CodedSentence;
import dev.wordalign.corpus.Vocabulary;
import java.util.Arrays;

/** What the model knows about one side's words before it has seen a link. Immutable. */
public final class WordFeatures {
    /** A word of this frequency counts as half a function word. */
    private static final float FUNCTION_WORD = 1000;

    private final Vocabulary vocabulary;
    private final LevelKeys[] keys = new LevelKeys[BackoffLevel.ALL.length];
    private final Spelling[] spellings;
    private final long[] signatures;
    private final byte[] shapes;
    private final short[] wordClasses;

    /** Works out the features of every word. */
    public WordFeatures(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        Arrays.setAll(keys, level -> new LevelKeys(vocabulary, BackoffLevel.ALL[level]));
        spellings = new Spelling[vocabulary.size()];
        signatures = new long[vocabulary.size()];
        shapes = new byte[vocabulary.size()];
        wordClasses = new short[vocabulary.size()];
        for (int word = 0; word < vocabulary.size(); word++) {
            String text = vocabulary.word(word);
            spellings[word] = new Spelling(text);
            signatures[word] = spellings[word].signature();
            shapes[word] = (byte) WordShape.of(text, vocabulary.frequency(word));
            wordClasses[word] = (short) WordClass.of(word, text);
        }
    }

    /** Returns how likely a word of this frequency is to be a function word, from 0 to 1. */
    public static float functionWordDegree(float frequency) {
        return frequency / (frequency + FUNCTION_WORD);
    }

    /** Returns the words. */
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Returns their keys on a {@link BackoffLevel}, given by its number. */
    public LevelKeys keys(int level) {
        return keys[level];
    }

    /** Returns the spelling of a word of the vocabulary. */
    public Spelling spelling(int word) {
        return spellings[word];
    }

    /** Returns its {@link Spelling#signature()}, without a visit to the spelling. */
    public long signature(int word) {
        return signatures[word];
    }

    /** Returns the {@link WordClass} of a word of the vocabulary. */
    public int wordClass(int word) {
        return wordClasses[word];
    }

    /** Returns the {@link WordClass} of any token. */
    public int wordClass(CodedSentence sentence, int position) {
        int word = sentence.id(position);
        return word == Vocabulary.UNSEEN ? WordClass.of(word, sentence.unseenWord(position)) : wordClasses[word];
    }

    /** Returns the {@link WordShape} of a word of the vocabulary. */
    public int shape(int word) {
        return shapes[word];
    }

    /** Returns the {@link WordShape} of any token. */
    public int shape(CodedSentence sentence, int position) {
        int word = sentence.id(position);
        return word == Vocabulary.UNSEEN ? WordShape.of(sentence.unseenWord(position), 0) : shapes[word];
    }
}
