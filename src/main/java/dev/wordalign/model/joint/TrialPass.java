package dev.wordalign.model.joint;

import dev.wordalign.corpus.CodedPair;
import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.links.Direction;
import dev.wordalign.model.PairTable;
import java.util.function.Consumer;

/**
 * The first HMM iteration on a large corpus, which takes only a sample. What that iteration is needed for is the jumps and the
 * habits, and those are few. The sample's links are added to Model 1's, so that no word is forgotten.
 */
record TrialPass(Vocabularies vocabularies) {
    /** The sample's share of the pairs. Less saves little time, and costs accuracy. */
    static final double SHARE = 1 / 3.0;

    /** A corpus with fewer tokens is taken whole. */
    private static final long LARGE = 2_400_000;

    /** Model 1's counts are taken at this weight, and left out where they are then under the second figure. */
    private static final float EARLIER = 0.4f;

    private static final float LEAST_COUNT = 0.01f;

    boolean isWorthwhile() {
        return vocabularies.tokens() > LARGE;
    }

    static Consumer<CodedPair> expectation(Consumer<CodedPair> whole) {

        return pair -> {
            if (pair.isSampled(SHARE)) {
                whole.accept(pair);
            }
        };
    }

    static PairTable links(PairTable earlier, PairTable counted) {
        return earlier.scaled(EARLIER, LEAST_COUNT).plus(counted);
    }

    /** Returns the habits' counts as they would be for the whole corpus. */
    double[] habits(Direction side, double[] counted) {
        return Habits.extrapolate(counted, vocabularies.given(side), SHARE);
    }
}
