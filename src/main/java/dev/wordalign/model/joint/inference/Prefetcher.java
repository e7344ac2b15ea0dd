package dev.wordalign.model.joint.inference;

import dev.wordalign.corpus.CodedSentence;
import dev.wordalign.model.joint.parameters.LevelTable;
import dev.wordalign.model.joint.parameters.SideParameters;
import dev.wordalign.model.joint.words.BackoffLevel;
import dev.wordalign.model.joint.words.LevelKeys;
import dev.wordalign.model.joint.words.WordFeatures;

/**
 * Brings the parameters of a sentence's rarer words into the processor's cache, for one thread. It changes no result.
 *
 * <p>The code that uses them branches on what it reads, and so waits for memory once for each word. These loops only
 * read, which lets the processor wait for many words at once. Java has no instruction for prefetching.
 */
final class Prefetcher {
    /** This many of the most frequent words are in the cache anyway. */
    private static final int CACHED_WORDS = 256;

    private int[] rare = new int[0];

    /** The sum of all that was read. Without a use for it, the compiler would drop the reads. */
    @SuppressWarnings("UnusedVariable")
    private int sink;

    void prefetch(SideParameters side, CodedSentence sentence) {
        int count = listRareWords(sentence);
        WordFeatures features = side.features();
        int sum = 0;
        for (int k = 0; k < count; k++) {
            int word = rare[k];
            sum += (int) features.signature(word)
                    + features.shape(word)
                    + features.wordClass(word)
                    + (int) features.vocabulary().frequency(word)
                    + Float.floatToRawIntBits(side.wordStatistics().unlinkedRate(word));
        }
        for (int level = 0; level < BackoffLevel.ALL.length; level++) {
            LevelKeys keys = features.keys(level);
            LevelTable table = side.levels()[level];
            for (int k = 0; k < count; k++) {
                sum += table.partner(table.begin(keys.of(rare[k])));
            }
        }
        sink = sum;
    }

    private int listRareWords(CodedSentence sentence) {
        if (rare.length < sentence.length()) {
            rare = new int[2 * sentence.length()];
        }
        int count = 0;
        for (int i = 0; i < sentence.length(); i++) {
            rare[count] = sentence.id(i);
            count += (CACHED_WORDS - 1 - sentence.id(i)) >>> 31; // 1 for a rare word; a branch would mispredict.
        }
        return count;
    }
}
