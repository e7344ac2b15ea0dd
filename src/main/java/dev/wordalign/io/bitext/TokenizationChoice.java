package dev.wordalign.io.bitext;

import static java.util.Objects.requireNonNullElse;

import dev.wordalign.api.Tokenization;
import dev.wordalign.api.Tokenizer;
import dev.wordalign.text.Pair;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one place that decides how text is tokenized. */
public final class TokenizationChoice {
    private TokenizationChoice() {}

    /**
     * Returns the rule for a text: as the user says, or else by words if the text or the model's text is raw.
     *
     * @param tokenize the user's choice, if any
     * @param raw whether the text is known to be raw, as by its format
     */
    public static Tokenizer of(@Nullable Boolean tokenize, boolean raw, Tokenizer ofModel) {
        boolean words = requireNonNullElse(tokenize, raw || ofModel.tokenization() == Tokenization.WORDS);
        return ofModel.with(words ? Tokenization.WORDS : Tokenization.SPACES);
    }

    /** Tells whether tokens from elsewhere show that their text is raw: two of them have nothing between them. */
    public static boolean isRaw(Pair pair) {
        return Stream.of(pair.source(), pair.target())
                .anyMatch(side -> IntStream.range(1, side.size()).anyMatch(i -> side.end(i - 1) == side.begin(i)));
    }
}
