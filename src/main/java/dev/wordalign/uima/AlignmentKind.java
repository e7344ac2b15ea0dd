package dev.wordalign.uima;

import dev.wordalign.links.Direction;
import dev.wordalign.links.LinkChoice;
import java.util.Locale;

/** The values of an {@code Alignment}'s {@code kind} feature. */
public enum AlignmentKind {
    /** The Viterbi links in which each target token has at most one source token. */
    FORWARD,
    /** The Viterbi links in which each source token has at most one target token. */
    REVERSE,
    /** Those two, combined by a heuristic. */
    SYMMETRIZED,
    /** The links whose probability passes a threshold. */
    POSTERIOR,
    /** Reference links. */
    GOLD;

    private final String value = name().toLowerCase(Locale.ROOT);

    /** Returns the kind under which the chosen links are stored. */
    public static AlignmentKind of(LinkChoice choice) {
        if (choice instanceof LinkChoice.Viterbi viterbi) {
            return viterbi.direction() == Direction.FORWARD ? FORWARD : REVERSE;
        }
        return choice instanceof LinkChoice.Posterior ? POSTERIOR : SYMMETRIZED;
    }

    /** Returns the feature's value, such as {@code posterior}. */
    @Override
    public String toString() {
        return value;
    }
}
