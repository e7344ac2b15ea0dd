package dev.wordalign.cli;

import dev.wordalign.AlignedPair;
import dev.wordalign.Aligner;
import dev.wordalign.Bitext;
import dev.wordalign.Trainer;
import dev.wordalign.io.TextOutput;
import dev.wordalign.io.links.LinkFormat;
import dev.wordalign.io.links.LinkedPair;
import dev.wordalign.links.Links;
import dev.wordalign.text.PairSource;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A bitext and the aligner for it.
 *
 * @param bitext the text
 * @param aligner the model, trained on the text or loaded
 * @param size the number of pairs, if it is known
 */
record Job(PairSource bitext, Aligner aligner, OptionalLong size) {
    /** Loads the model if one is named, and trains on the input if not. */
    static Job prepare(@Nullable String modelFile, InputOptions input, TrainingOptions training, Console console) {
        if (input.isPiped()) {
            console.waitsForInput();
        }
        if (modelFile != null) {
            Aligner loaded = training.load(modelFile, Aligner::loadFrom).withWarnings(console::warn);
            PairSource pairs = forGold(input.pairs(loaded, training.threadCount(), console), training);
            return new Job(pairs, training.teach(loaded, pairs, console), OptionalLong.empty());
        }
        TrainingDisplay display =
                new TrainingDisplay(console, training.settings().method());
        // Before the input is touched, so that a wrong option is refused without waiting for a pipe.
        Trainer trainer = training.trainer(input.readOptions(), display);
        PairSource bitext = rereadable(input.pairs(null, training.threadCount(), console));
        Aligner trained = training.teach(trainer, bitext)
                .add(bitext)
                .train()
                .withWarnings(given -> {}); // Training has given them.
        console.end();
        return new Job(bitext, trained, OptionalLong.of(display.pairs()));
    }

    /** Returns pairs that can be read once more for their gold, if there is any. */
    static PairSource forGold(PairSource pairs, TrainingOptions training) {
        return training.goldFile == null ? pairs : rereadable(pairs);
    }

    private static PairSource rereadable(PairSource pairs) {
        return pairs instanceof Bitext files ? files.rereadable() : pairs;
    }

    /** Returns this job with its size known, which can take a pass over the text. */
    Job counted() {
        if (size.isPresent()) {
            return this;
        }
        PairSource kept = rereadable(bitext);
        return new Job(kept, aligner, OptionalLong.of(kept.count()));
    }

    /** Runs {@link Aligner#map} on the text, and shows how far it is in the bar that the console may have begun. */
    <R> long run(Function<AlignedPair, R> function, Consumer<List<R>> consumer, Console console) {
        AtomicLong done = new AtomicLong();
        aligner.map(bitext, function, consumer.andThen(results -> {
            done.addAndGet(results.size());
            size.ifPresent(pairs -> console.progress((double) done.get() / pairs));
        }));
        console.end();
        return done.get();
    }

    /** Writes the chosen links of each pair as soon as they are known. */
    void write(Function<AlignedPair, Links> links, LinkFormat format, TextOutput out, Console console) {
        beginWriting("Aligning", out, console);
        run(pair -> linked(pair, links.apply(pair)), format.writer(out, console.warnings()), console);
        out.commit();
    }

    /** Begins a bar, unless the results may be going to the same terminal. */
    void beginWriting(String task, TextOutput out, Console console) {
        if (size.isPresent() && !out.isStream()) {
            console.begin(task);
        }
    }

    static LinkedPair linked(AlignedPair aligned, Links links) {
        return new LinkedPair(aligned.number(), aligned.pair(), links, aligned.score());
    }
}
