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
    /** The sample has this many tokens, or the second figure's share of them if that is more. */
    private static final double TOKENS = 1.2e6;

    private static final double LEAST_SHARE = 0.15;

    /** Model 1's counts are taken at this weight, and left out where they are then under the second figure. */
    private static final float EARLIER = 0.4f;

    private static final float LEAST_COUNT = 0.01f;

    double share() {
        return Math.max(LEAST_SHARE, TOKENS / vocabularies.tokens());
    }

    boolean isWorthwhile() {
        return share() < 0.5;
    }

    Consumer<CodedPair> expectation(Consumer<CodedPair> whole) {
        double share = share();
        return pair -> {
            if (pair.isSampled(share)) {
                whole.accept(pair);
            }
        };
    }

    static PairTable links(PairTable earlier, PairTable counted) {
        return earlier.scaled(EARLIER, LEAST_COUNT).plus(counted);
    }

    /** Returns the habits' counts as they would be for the whole corpus. */
    double[] habits(Direction side, double[] counted) {
        return Habits.extrapolate(counted, vocabularies.given(side), share());
    }
}
