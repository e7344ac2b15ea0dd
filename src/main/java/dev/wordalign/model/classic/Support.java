package dev.wordalign.model.classic;

import dev.wordalign.corpus.Vocabularies;

/**
 * What occurs in the corpus, and so needs parameters.
 *
 * @param vocabularies the words
 * @param pairs the word pairs
 * @param lengths the source and the target length of each shape of sentence pair, in turn
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record Support(Vocabularies vocabularies, Cooccurrences pairs, int[] lengths) {}
