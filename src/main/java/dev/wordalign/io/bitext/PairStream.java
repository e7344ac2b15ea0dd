package dev.wordalign.io.bitext;

import dev.wordalign.api.Settings;
import dev.wordalign.api.Tokenization;
import dev.wordalign.corpus.Batch;
import dev.wordalign.corpus.Corpus;
import dev.wordalign.corpus.CorpusBuilder;
import dev.wordalign.corpus.TokenPair;
import dev.wordalign.io.Warnings;
import dev.wordalign.parallel.Workers;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs a job over a bitext on several threads, in constant memory.
 *
 * @param reader the pairs
 * @param tokenization how to break them into tokens
 * @param maxLength the length over which a pair draws a warning
 * @param warnings where warnings go
 */
public record PairStream(PairReader reader, Tokenization tokenization, int maxLength, Warnings warnings) {
    /**
     * Consecutive pairs and what a job made of them.
     *
     * @param pairs the pairs as they were read
     * @param tokens their tokens
     * @param result the job's result
     * @param <R> its type
     */
    public record Chunk<R>(List<TextPair> pairs, List<TokenPair> tokens, R result) {}

    /** Gives each thread a job of its own for chunks of tokenized pairs, and the sink all results in order. */
    public <R> void run(Workers workers, Supplier<Function<List<TokenPair>, R>> newJob, Consumer<Chunk<R>> sink) {
        PairChecks checks = new PairChecks(reader.name(), tokenization, maxLength, warnings);
        workers.<List<TextPair>, Chunk<R>>stream(
                () -> reader.nextChunk(Batch.PAIRS),
                () -> {
                    Function<List<TokenPair>, R> job = newJob.get();
                    return pairs -> {
                        List<TokenPair> tokens = pairs.stream()
                                .map(pair -> pair.tokenize(tokenization))
                                .toList();
                        return new Chunk<>(pairs, tokens, job.apply(tokens));
                    };
                },
                chunk -> {
                    checks.check(chunk.pairs(), chunk.tokens());
                    sink.accept(chunk);
                });
    }

    /** Reads the whole bitext as a corpus to train on. */
    public Corpus toCorpus(Settings settings, Workers workers) {
        CorpusBuilder builder = new CorpusBuilder(settings);
        run(workers, builder::newCoder, chunk -> builder.add(chunk.result()));
        Corpus corpus = builder.build(workers);
        corpus.vocabularies().requireWords(reader.name(), maxLength);
        return corpus;
    }
}
