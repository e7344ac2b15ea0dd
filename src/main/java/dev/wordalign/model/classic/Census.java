package dev.wordalign.model.classic;

import dev.wordalign.api.Settings;
import dev.wordalign.corpus.CodedPair;
import dev.wordalign.corpus.Portion;
import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.model.Counts;
import dev.wordalign.model.Expectation;
import dev.wordalign.model.PairTable;
import dev.wordalign.model.TrainingData;
import dev.wordalign.parallel.Workers;
import java.io.Serializable;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The pass before the first iteration, which finds the word pairs and the pairs of sentence lengths that occur. */
final class Census implements Expectation, Serializable {
    private static final long serialVersionUID = 1;
    private static final int FREQUENT = 2048;

    private final int sourceWords;

    private Census(int sourceWords) {
        this.sourceWords = sourceWords;
    }

    @Override
    public Counts newCounts() {
        return new Counts(0, 1);
    }

    /** Lengths are counted like words, in the rows after the last source word. Only presence matters. */
    @Override
    public Consumer<CodedPair> expectation(Counts counts) {
        // Most pairs of tokens are pairs of frequent words, and each of those need be reported only once.
        BitSet reported = new BitSet(FREQUENT * FREQUENT);
        return pair -> {
            for (int i = 0; i < pair.source().length(); i++) {
                for (int j = 0; j < pair.target().length(); j++) {
                    report(pair.source().id(i), pair.target().id(j), reported, counts);
                }
            }
            counts.addPair(sourceWords + pair.source().length(), pair.target().length(), 0);
        };
    }

    private static void report(int source, int target, BitSet reported, Counts counts) {
        if (Math.max(source, target) >= FREQUENT) {
            counts.addPair(source, target, 0);
        } else if (!reported.get(source * FREQUENT + target)) {
            reported.set(source * FREQUENT + target);
            counts.addPair(source, target, 0);
        }
    }

    /** Runs the census. */
    static Support take(TrainingData data, Settings settings, Workers workers) {
        Vocabularies vocabularies = data.vocabularies();
        int words = vocabularies.source().size();
        PairTable met = data.expect(new Census(words), Portion.ALL, share -> {})
                .takePairs(words + settings.maxLength() + 1, workers);
        IntStream.Builder lengths = IntStream.builder();
        for (int row = words; row < met.rows(); row++) {
            for (int slot = met.begin(row); slot < met.end(row); slot++) {
                lengths.add(row - words).add(met.target(slot));
            }
        }
        return new Support(
                vocabularies, Cooccurrences.of(met, words), lengths.build().toArray());
    }
}
