package dev.wordalign.corpus;

/** Why a pair takes no part in training and gets no links. */
public enum Unalignable {
    /** One side, or both, has no tokens. */
    EMPTY_SIDE,
    /** One side has more tokens than the limit. */
    TOO_LONG;

    /** Returns what many such pairs are called. */
    public String plural() {
        return this == EMPTY_SIDE ? "pairs with an empty side" : "pairs over the max-length";
    }

    /** Returns the warning for such a pair. */
    public String describe(int maxLength) {
        return this == EMPTY_SIDE
                ? "pair has an empty side and gets no links"
                : "pair is too long, over the max-length of " + maxLength + " tokens a side, and gets no links";
    }
}
