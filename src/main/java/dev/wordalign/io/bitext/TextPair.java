package dev.wordalign.io.bitext;

import dev.wordalign.text.InputRow;
import org.jspecify.annotations.Nullable;

/**
 * A sentence and its translation, as they stand in the input.
 *
 * @param line the line where the pair begins
 * @param id the id that the input gives it, if any
 * @param source the source side
 * @param target the target side
 * @param row the row that holds it, if the format has rows
 * @param skipped whether this is an empty stand-in for a malformed line, which has had its warning
 */
record TextPair(
        long line,
        @Nullable String id,
        Side source,
        Side target,
        @Nullable InputRow row,
        boolean skipped) {
    TextPair(long line, @Nullable String id, Side source, Side target) {
        this(line, id, source, target, null, false);
    }

    TextPair(long line, @Nullable String id, String source, String target) {
        this(line, id, new Side(source), new Side(target));
    }

    TextPair from(InputRow original) {
        return new TextPair(line, id, source, target, original, skipped);
    }
}
