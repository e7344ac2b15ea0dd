package dev.wordalign.model;

import dev.wordalign.corpus.Sample;
import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.links.Direction;
import java.util.List;
import java.util.function.DoubleConsumer;

/** A coded corpus that models can count on, wherever it lives: in this process or on a cluster. */
public interface TrainingData {
    /** Returns the vocabularies that the corpus is coded with. */
    Vocabularies vocabularies();

    /** Returns the tokens on the side that a direction is given. The vocabularies count those of a base model too. */
    default long tokens(Direction direction) {
        return vocabularies().given(direction).tokens();
    }

    /** Counts on every pair of a sample, and returns the sum. Reports the share that is done as it goes. */
    Counts expect(Expectation step, Sample sample, DoubleConsumer progress);

    /** Runs each slice of a survey on its sample, and returns the results in order. */
    List<PairTable> run(Survey survey);
}
