package dev.wordalign.corpus;

import java.util.List;

/** An integer-coded bitext in memory. */
public record Corpus(Vocabularies vocabularies, List<Batch> batches) {
    /** Returns the number of pairs, empty ones included. */
    public long size() {
        return batches.stream().mapToLong(Batch::size).sum();
    }
}
