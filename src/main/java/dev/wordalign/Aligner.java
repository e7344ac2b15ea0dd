package dev.wordalign;

import dev.wordalign.api.InputException;
import dev.wordalign.api.LexiconEntry;
import dev.wordalign.api.Method;
import dev.wordalign.api.Settings;
import dev.wordalign.api.Tables;
import dev.wordalign.corpus.TokenPair;
import dev.wordalign.io.Input;
import dev.wordalign.io.ModelFile;
import dev.wordalign.links.Direction;
import dev.wordalign.links.LinkChoice;
import dev.wordalign.links.Links;
import dev.wordalign.model.AlignerPool;
import dev.wordalign.model.Model;
import dev.wordalign.model.PairAligner;
import dev.wordalign.parallel.Workers;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A trained model. It aligns any pair, seen in training or not. Immutable and safe to share between threads. */
public final class Aligner {
    private final Model model;
    private final AlignerPool pool;

    Aligner(Model model) {
        this.model = model;
        pool = new AlignerPool(model);
    }

    /** Trains the default method on line-parallel lists of tokenized sentences. {@link Trainer} has the options. */
    public static Aligner train(List<List<String>> sources, List<List<String>> targets) {
        if (sources.size() != targets.size()) {
            throw new IllegalArgumentException(
                    sources.size() + " source sentences but " + targets.size() + " target sentences");
        }
        Trainer trainer = new Trainer(Settings.defaults());
        Iterator<List<String>> target = targets.iterator();
        sources.forEach(source -> trainer.add(source, target.next()));
        return trainer.train();
    }

    /**
     * Loads a model file.
     *
     * @throws InputException if the file is missing, not a model, damaged, or from a newer release
     */
    public static Aligner load(Path file) {
        return new Aligner(ModelFile.load(Input.of(file), Workers.of(0)));
    }

    /**
     * Saves the model, whole or not at all.
     *
     * @throws InputException if the file cannot be written
     */
    public void save(Path file) {
        ModelFile.save(model, file);
    }

    /** Returns the settings that the model was trained with. */
    public Settings settings() {
        return model.settings();
    }

    /** Returns the method's default links for a pair. */
    public Links align(List<String> source, List<String> target) {
        return align(source, target, settings().method().defaultLinks());
    }

    /**
     * Returns the chosen links for a pair; none if a side is empty.
     *
     * @throws IllegalArgumentException if a side has more than {@link Settings#HIGHEST_MAX_LENGTH} tokens
     */
    public Links align(List<String> source, List<String> target, LinkChoice choice) {
        return ask(source, target, aligner -> aligner.links(choice));
    }

    /**
     * Returns how well two sentences translate each other: the log-likelihood ratio per token between the model and
     * plain word frequencies, averaged over both directions. Higher is better; a pair with an empty side scores −100.
     */
    public double score(List<String> source, List<String> target) {
        return ask(source, target, PairAligner::score);
    }

    /** Returns the word pairs that the model has learned, in no particular order. */
    public Stream<LexiconEntry> lexicon() {
        return model.parameters().lexicon();
    }

    /** Returns one direction's parameters. For {@link Method#JOINT_HMM} that is only t, as a share of link counts. */
    public Tables tables(Direction direction) {
        return model.parameters().tables(direction);
    }

    private <T> T ask(List<String> source, List<String> target, Function<PairAligner, T> question) {
        if (Math.max(source.size(), target.size()) > Settings.HIGHEST_MAX_LENGTH) {
            throw new IllegalArgumentException("a sentence has more than " + Settings.HIGHEST_MAX_LENGTH + " tokens");
        }
        return pool.ask(TokenPair.of(source, target), Settings.HIGHEST_MAX_LENGTH, question);
    }
}
