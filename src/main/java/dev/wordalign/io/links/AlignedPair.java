package dev.wordalign.io.links;

import dev.wordalign.corpus.TokenPair;
import dev.wordalign.links.Links;
import org.jspecify.annotations.Nullable;

/**
 * A pair with its links, ready to be written.
 *
 * @param number its position in the corpus, from 0
 * @param id the id that the input gave it, if any
 * @param tokens its text and tokens
 * @param links its links
 * @param score its score
 */
public record AlignedPair(long number, @Nullable String id, TokenPair tokens, Links links, double score) {}
