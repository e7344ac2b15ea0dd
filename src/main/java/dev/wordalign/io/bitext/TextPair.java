package dev.wordalign.io.bitext;

import dev.wordalign.api.Tokenization;
import dev.wordalign.corpus.TokenPair;
import dev.wordalign.corpus.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * A sentence and its translation, as they stand in the input.
 *
 * @param line the line where the pair begins
 * @param id the id that the input gives it, if any
 * @param source the source text
 * @param target the target text
 * @param skipped whether this is an empty stand-in for a malformed line, which has had its warning
 */
public record TextPair(long line, @Nullable String id, String source, String target, boolean skipped) {
    /** Creates an ordinary pair. */
    public TextPair(long line, @Nullable String id, String source, String target) {
        this(line, id, source, target, false);
    }

    /** Breaks both sides into tokens. */
    public TokenPair tokenize(Tokenization tokenization) {
        return new TokenPair(Tokens.of(source, tokenization), Tokens.of(target, tokenization));
    }
}
