package dev.wordalign.model;

import dev.wordalign.corpus.Batch;
import dev.wordalign.corpus.CodedPair;
import dev.wordalign.corpus.Portion;
import java.util.function.Consumer;

/** Something to count on every pair of a corpus. Immutable, so threads and machines can share it. */
public interface Expectation {
    /** Returns empty counts of the right shape. */
    Counts newCounts();

    /** Returns an action, for one thread, that adds the counts of a pair. */
    Consumer<CodedPair> expectation(Counts counts);

    /** Returns an action, for one thread, that adds the counts of those pairs of a batch that are in a portion. */
    default Consumer<Batch> batchExpectation(Counts counts, Portion portion) {
        Consumer<CodedPair> expectation = expectation(counts);
        return batch -> batch.forEach(pair -> {
            if (portion.contains(pair)) {
                expectation.accept(pair);
            }
        });
    }
}
