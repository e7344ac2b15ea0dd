package dev.wordalign.train;

import dev.wordalign.corpus.Batch;
import dev.wordalign.corpus.Corpus;
import dev.wordalign.corpus.Sample;
import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.links.Direction;
import dev.wordalign.model.Counts;
import dev.wordalign.model.Expectation;
import dev.wordalign.model.PairTable;
import dev.wordalign.model.Survey;
import dev.wordalign.model.TrainingData;
import dev.wordalign.parallel.Workers;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** A corpus in this process, counted on its threads. */
public record LocalData(Corpus corpus, Workers workers) implements TrainingData {
    /** The threads' counts may take one part in this many of the heap. */
    private static final int HEAP_SHARE = 3;

    @Override
    public Vocabularies vocabularies() {
        return corpus.vocabularies();
    }

    @Override
    public long tokens(Direction direction) {
        return corpus.batches().stream()
                .mapToLong(batch -> batch.tokens(direction))
                .sum();
    }

    @Override
    public Counts expect(Expectation step, Sample sample, DoubleConsumer progress) {
        record Worker(Counts counts, Consumer<Batch> expectation) {}
        List<Batch> batches = corpus.batches();
        Counts total = step.newCounts();
        AtomicBoolean totalInUse = new AtomicBoolean();
        AtomicInteger done = new AtomicInteger();
        List<Worker> finished = workers.atMost(
                        Runtime.getRuntime().maxMemory() / HEAP_SHARE / (1 + total.bytesPerFork()))
                .forEach(
                        batches.size(),
                        () -> {
                            Counts counts = totalInUse.getAndSet(true) ? total.fork() : total;
                            return new Worker(counts, step.batchExpectation(counts, sample));
                        },
                        (worker, k) -> {
                            worker.expectation().accept(batches.get(k));
                            synchronized (done) {
                                progress.accept((double) done.incrementAndGet() / batches.size());
                            }
                        });
        finished.stream().map(Worker::counts).filter(counts -> counts != total).forEach(total::absorb);
        return total;
    }

    @Override
    public List<PairTable> run(Survey survey) {
        List<Batch> batches = corpus.batches();
        List<Batch> sample = workers.map(batches.size(), k -> batches.get(k).sample(survey.sample()));
        return workers.map(survey.slices(), survey.prepare(sample));
    }
}
