package dev.wordalign.model;

import dev.wordalign.corpus.Batch;
import dev.wordalign.corpus.Sample;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;

/** A first look at a sample of the corpus, split into slices that each need the whole sample and run on their own. */
public interface Survey extends Serializable {
    /** Returns the pairs to look at. */
    Sample sample();

    /** Returns the number of slices. */
    int slices();

    /** Returns the function that runs a slice on this sample. Threads may share it. */
    IntFunction<PairTable> prepare(List<Batch> sample);
}
