package dev.wordalign.corpus;

import java.util.List;

/** An integer-coded bitext in memory. */
public record Corpus(Vocabularies vocabularies, List<Batch> batches) {}
