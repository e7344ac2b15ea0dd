package dev.wordalign.cli;

import dev.wordalign.api.Settings;
import dev.wordalign.api.Tokenization;
import dev.wordalign.corpus.Corpus;
import dev.wordalign.io.Input;
import dev.wordalign.io.ModelFile;
import dev.wordalign.io.TextOutput;
import dev.wordalign.io.Warnings;
import dev.wordalign.io.bitext.Bitext;
import dev.wordalign.io.bitext.PairReader;
import dev.wordalign.io.bitext.PairStream;
import dev.wordalign.io.links.AlignedPair;
import dev.wordalign.io.links.LinkFormat;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.links.Links;
import dev.wordalign.model.Model;
import dev.wordalign.model.PairAligner;
import dev.wordalign.model.Priors;
import dev.wordalign.parallel.Workers;
import dev.wordalign.train.LocalData;
import dev.wordalign.train.Training;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A bitext together with the model to use on it, trained on the spot or loaded.
 *
 * @param bitext the text
 * @param model the model
 * @param reading the tokenization and the length limit for the text
 * @param pairs the number of pairs if the text has been read once already, or else 0
 */
record Run(Bitext bitext, Model model, Settings reading, long pairs) {
    /** Trains on a bitext. */
    static Run train(Bitext bitext, InputOptions input, TrainingOptions training, Console console) {
        Settings settings = training.settings();
        Priors priors = training.priors(bitext.options(), console.warnings());
        Workers workers = training.workers();
        Corpus corpus;
        try (PairReader reader = bitext.open(console.warnings())) {
            settings = settings.withTokenization(reader.tokenization(input.tokenize, Tokenization.SPACES));
            corpus = new PairStream(reader, settings.tokenization(), settings.maxLength(), console.warnings())
                    .toCorpus(settings, workers);
        }
        console.warnings().close();
        console.note(String.format(Locale.ROOT, "Training %s on %,d pairs", settings.method(), corpus.size()));
        Model model = Training.run(settings, priors, new LocalData(corpus, workers), workers, console.training());
        console.end();
        return new Run(bitext, model, settings, corpus.size());
    }

    /** Loads the model if one is named, and trains on the input if not. */
    static Run prepare(@Nullable String modelFile, InputOptions input, TrainingOptions training, Console console) {
        if (modelFile == null) {
            training.settings(); // Refuses a wrong option before waiting for standard input.
            return train(input.bitext().rereadable(), input, training, console);
        }
        training.requireNoTraining();
        Model model = ModelFile.load(Input.of(modelFile), training.workers());
        return new Run(input.bitext(), model, training.reading(model), 0);
    }

    /** Returns this run once the text has been read through, so that its errors come before any output. */
    Run checked(InputOptions input, Workers workers, Console console) {
        if (pairs > 0) {
            return this;
        }
        Bitext kept = bitext.rereadable();
        try (PairReader reader = kept.open(console.warnings())) {
            Settings used = reading.withTokenization(reader.tokenization(input.tokenize, reading.tokenization()));
            AtomicLong count = new AtomicLong();
            new PairStream(reader, used.tokenization(), used.maxLength(), console.warnings())
                    .<Integer>run(workers, () -> List::size, chunk -> count.addAndGet(chunk.result()));
            return new Run(kept, model, used, count.get());
        }
    }

    /** Aligns the text and writes each chunk as soon as it is done. Without a choice of links, it only scores. */
    void write(
            @Nullable LinkChoice choice,
            LinkFormat format,
            TextOutput out,
            InputOptions input,
            Workers workers,
            Console console) {
        record Result(Links links, double score) {}
        Warnings warnings = pairs > 0 ? Warnings.ignored() : console.warnings();
        Function<AlignedPair, String> formatter = format.newFormatter();
        AtomicLong done = new AtomicLong();
        if (pairs > 0 && !out.isStream()) {
            console.begin("Aligning");
        }
        try (PairReader reader = bitext.open(warnings)) {
            new PairStream(
                            reader,
                            reader.tokenization(input.tokenize, reading.tokenization()),
                            reading.maxLength(),
                            warnings)
                    .<List<Result>>run(
                            workers,
                            () -> {
                                PairAligner aligner = new PairAligner(model);
                                return chunk -> chunk.stream()
                                        .map(pair -> aligner.decode(pair, reading.maxLength()))
                                        .map(decoded -> new Result(
                                                choice == null ? Links.NONE : decoded.links(choice), decoded.score()))
                                        .toList();
                            },
                            chunk -> {
                                for (int k = 0; k < chunk.pairs().size(); k++) {
                                    Result result = chunk.result().get(k);
                                    out.write(formatter.apply(new AlignedPair(
                                            done.getAndIncrement(),
                                            chunk.pairs().get(k).id(),
                                            chunk.tokens().get(k),
                                            result.links(),
                                            result.score())));
                                }
                                out.flush();
                                console.progress((double) done.get() / Math.max(1, pairs));
                            });
        }
        console.end();
        out.commit();
    }
}
