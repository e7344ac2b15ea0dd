package dev.wordalign.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One side of a pair, with what is known of its language: which tokens are function words, and which are forms of the
 * same word.
 */
final class Phrases {
    private static final Set<String> NOMINAL = Set.of("NOUN", "PROPN", "X");

    final Tokens tokens;
    private final BitSet functionWords;
    private final long[] lemmas;

    Phrases(Tokens tokens, BitSet functionWords, WordForms forms) {
        this.tokens = tokens;
        this.functionWords = functionWords;
        lemmas = new long[tokens.hashes.length];
        Arrays.setAll(lemmas, k -> forms.of(tokens.hashes[k]));
    }

    int size() {
        return lemmas.length;
    }

    /**
     * Returns the begin and the end of each candidate that is a phrase with at most some tokens added, none of them
     * linked.
     */
    List<int[]> widenings(int begin, int end, BitSet linked, int most) {
        List<int[]> found = new ArrayList<>(2);
        for (int from = begin; from >= Math.max(0, begin - most) && (from == begin || !linked.get(from)); from--) {
            for (int to = end;
                    to <= Math.min(size(), end + most - (begin - from)) && (to == end || !linked.get(to - 1));
                    to++) {
                if (isCandidate(from, to)) {
                    found.add(new int[] {from, to});
                }
            }
        }
        return found;
    }

    boolean isContent(int position) {
        return !tokens.isPunctuation(position) && !functionWords.get(position);
    }

    /** Tells whether some tokens are a phrase that begins and ends with a content word. */
    boolean isCandidate(int begin, int end) {
        return isContent(begin) && isContent(end - 1) && tokens.isPhrase(begin, end);
    }

    /** Returns the hash of a phrase, which is the same for its inflected forms, and with or without hyphens. */
    long key(int begin, int end) {
        long hash = 0;
        for (int k = begin; k < end; k++) {
            hash = tokens.isPunctuation(k) ? hash : Tokens.mix(hash, lemmas[k]);
        }
        return hash;
    }

    /** Tells whether a phrase has parts of speech, and no noun among them. */
    boolean lacksNoun(int begin, int end) {
        return !tokens.segment.partOfSpeech(begin).isEmpty()
                && IntStream.range(begin, end)
                        .mapToObj(tokens.segment::partOfSpeech)
                        .noneMatch(NOMINAL::contains);
    }
}
