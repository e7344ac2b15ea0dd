package dev.wordalign.io.bitext;

import dev.wordalign.text.InlineCode;
import dev.wordalign.text.Segment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One side of a pair as a parser finds it.
 *
 * @param text its text
 * @param codes its inline codes
 * @param tokens the text with the tokens that the input gives it, if it does
 */
record Side(String text, List<InlineCode> codes, @Nullable Segment tokens) {
    static final Side EMPTY = new Side("");

    Side(String text) {
        this(text, List.of(), null);
    }

    Side(Segment tokens) {
        this(tokens.text(), List.of(), tokens);
    }

    /** Returns a side without tokens, less the white space around it. */
    Side trim() {
        String trimmed = text.trim();
        int cut = text.indexOf(trimmed);
        return new Side(
                trimmed,
                codes.stream()
                        .map(code -> code.at(Math.max(0, Math.min(trimmed.length(), code.offset() - cut))))
                        .toList(),
                null);
    }
}
