package dev.wordalign;

import dev.wordalign.api.InputException;
import dev.wordalign.api.Method;
import dev.wordalign.api.Settings;
import dev.wordalign.api.Tables;
import dev.wordalign.api.TrainingListener;
import dev.wordalign.corpus.Batch;
import dev.wordalign.corpus.CorpusBuilder;
import dev.wordalign.corpus.TokenPair;
import dev.wordalign.corpus.Unalignable;
import dev.wordalign.io.Warnings;
import dev.wordalign.links.Direction;
import dev.wordalign.model.Priors;
import dev.wordalign.parallel.Workers;
import dev.wordalign.train.LocalData;
import dev.wordalign.train.Training;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Gathers sentence pairs and trains an {@link Aligner} on them. Pairs are kept as integers, about two bytes a token.
 * The model does not depend on the order of the pairs or on the number of threads. For one thread, and one training.
 */
public final class Trainer {
    private final Settings settings;
    private final CorpusBuilder corpus;
    private final Function<List<TokenPair>, CorpusBuilder.Draft> coder;
    private final List<TokenPair> pending = new ArrayList<>();
    private final List<Priors.WordPair> dictionary = new ArrayList<>();
    private final Map<Direction, Tables> tables = new EnumMap<>(Direction.class);
    private TrainingListener listener = iteration -> {};
    private final Warnings warnings = new Warnings(message -> listener.warned(message));
    private Workers workers = Workers.of(0);
    private long pairs;
    private boolean trained;

    /** Creates a trainer with no pairs. */
    public Trainer(Settings settings) {
        this.settings = settings;
        corpus = new CorpusBuilder(settings);
        coder = corpus.newCoder();
    }

    /** Sets the number of threads; 0, the default, is one for each processor. */
    public Trainer threads(int count) {
        workers = Workers.of(count);
        return this;
    }

    /** Sets who hears of iterations, progress and pairs that are left out. */
    public Trainer listener(TrainingListener follower) {
        listener = follower;
        return this;
    }

    /** Adds a known translation that guides {@link Method#JOINT_HMM}. It has no effect unless both words occur. */
    public Trainer addTranslation(String sourceWord, String targetWord) {
        dictionary.add(new Priors.WordPair(sourceWord, targetWord));
        return this;
    }

    /** Has one direction of a classic method start from these tables, wherever they have values. */
    public Trainer startFrom(Direction direction, Tables start) {
        tables.put(direction, start);
        return this;
    }

    /** Adds a pair. One with an empty side, or over the length limit, is left out with a warning to the listener. */
    public Trainer add(List<String> source, List<String> target) {
        requireUntrained();
        TokenPair pair = TokenPair.of(source, target);
        Unalignable problem = pair.problem(settings.maxLength());
        pairs++;
        if (problem != null) {
            warnings.warn("pair " + pairs, problem, settings.maxLength());
        }
        pending.add(pair);
        if (pending.size() == Batch.PAIRS) {
            codePending();
        }
        return this;
    }

    /**
     * Trains on the pairs that were added.
     *
     * @throws InputException if none of them can be aligned
     * @throws IllegalArgumentException if the method has no use for the translations or tables that were given
     */
    public Aligner train() {
        requireUntrained();
        trained = true;
        codePending();
        warnings.close();
        LocalData data = new LocalData(corpus.build(workers), workers);
        data.vocabularies().requireWords("the corpus", settings.maxLength());
        return new Aligner(Training.run(settings, new Priors(dictionary, tables), data, workers, listener));
    }

    private void codePending() {
        corpus.add(coder.apply(pending));
        pending.clear();
    }

    private void requireUntrained() {
        if (trained) {
            throw new IllegalStateException("this trainer has trained its model; create another");
        }
    }
}
