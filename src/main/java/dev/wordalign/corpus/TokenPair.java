package dev.wordalign.corpus;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tokenized sentence and its translation. */
public record TokenPair(Tokens source, Tokens target) {
    /** Returns a pair of exactly these tokens. */
    public static TokenPair of(List<String> source, List<String> target) {
        return new TokenPair(Tokens.of(source), Tokens.of(target));
    }

    /** Returns why this pair cannot be aligned, or null if it can. */
    public @Nullable Unalignable problem(int maxLength) {
        if (source.size() == 0 || target.size() == 0) {
            return Unalignable.EMPTY_SIDE;
        }
        return Math.max(source.size(), target.size()) > maxLength ? Unalignable.TOO_LONG : null;
    }
}
