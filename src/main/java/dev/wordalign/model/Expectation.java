package dev.wordalign.model;

import dev.wordalign.corpus.Batch;
import dev.wordalign.corpus.CodedPair;
import dev.wordalign.corpus.Sample;
import java.util.function.Consumer;

/** Something to count on every pair of a corpus. Immutable, so threads and machines can share it. */
public interface Expectation {
    /** Returns empty counts of the right shape. */
    Counts newCounts();

    /** Returns an action, for one thread, that adds the counts of a pair. */
    Consumer<CodedPair> expectation(Counts counts);

    /** Returns an action, for one thread, that adds the counts of those pairs of a batch that are in a sample. */
    default Consumer<Batch> batchExpectation(Counts counts, Sample sample) {
        Consumer<CodedPair> expectation = expectation(counts);
        return batch -> batch.forEach(pair -> {
            if (sample.contains(pair)) {
                counts.addTokens(pair);
                expectation.accept(pair);
            }
        });
    }
}
