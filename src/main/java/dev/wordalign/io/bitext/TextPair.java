package dev.wordalign.io.bitext;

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
record TextPair(long line, @Nullable String id, String source, String target, boolean skipped) {
    /** Creates an ordinary pair. */
    TextPair(long line, @Nullable String id, String source, String target) {
        this(line, id, source, target, false);
    }
}
