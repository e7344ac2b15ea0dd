package dev.wordalign.corpus;

import java.io.Serializable;

/**
 * The pairs whose {@linkplain CodedPair#lot() lot} lies in a range. They are the same however the corpus is ordered or split.
 *
 * @param from the lowest lot that belongs to it
 * @param to the lowest lot above those
 */
public record Portion(double from, double to) implements Serializable {
    /** The whole corpus. */
    public static final Portion ALL = new Portion(0, 1);

    /** Returns the share of a corpus that falls into this portion, give or take chance. */
    public double share() {
        return to - from;
    }

    /** Tells whether a pair belongs to it. One that cannot be aligned never does. */
    public boolean contains(CodedPair pair) {
        if (pair.isEmpty() || share() >= 1) {
            return !pair.isEmpty();
        }
        double lot = pair.lot();
        return from <= lot && lot < to;
    }
}
