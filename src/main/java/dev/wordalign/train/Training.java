package dev.wordalign.train;

import dev.wordalign.api.Iteration;
import dev.wordalign.api.Method;
import dev.wordalign.api.Settings;
import dev.wordalign.api.Stage;
import dev.wordalign.api.TrainingListener;
import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.links.Direction;
import dev.wordalign.model.Counts;
import dev.wordalign.model.Model;
import dev.wordalign.model.Parameters;
import dev.wordalign.model.Priors;
import dev.wordalign.model.TrainingData;
import dev.wordalign.model.classic.ClassicParameters;
import dev.wordalign.model.joint.Dictionary;
import dev.wordalign.model.joint.JointParameters;
import dev.wordalign.parallel.Workers;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The EM loop: for each stage of the method, count under the current parameters and estimate the next ones. */
public final class Training {
    private final Settings settings;
    private final TrainingData data;
    private final Workers workers;
    private final TrainingListener listener;
    private final int planned;
    private int done;

    private Training(Settings settings, TrainingData data, Workers workers, TrainingListener listener) {
        this.settings = settings;
        this.data = data;
        this.workers = workers;
        this.listener = listener;
        planned = settings.iterations().stream().mapToInt(Integer::intValue).sum();
    }

    /** Trains a model on data that has words. The workers run the M-step; the data decides where the E-step runs. */
    public static Model run(
            Settings settings, Priors priors, TrainingData data, Workers workers, TrainingListener listener) {
        priors.requireSuitable(settings.method());
        return new Model(settings, data.vocabularies(), new Training(settings, data, workers, listener).train(priors));
    }

    private Parameters train(Priors priors) {
        Parameters parameters = settings.method() == Method.JOINT_HMM
                ? JointParameters.start(settings, data, dictionary(priors), base(priors), workers)
                : ClassicParameters.start(settings, data, priors, workers);
        List<Stage> stages = settings.method().stages();
        for (int k = 0; k < stages.size(); k++) {
            parameters = parameters.enter(stages.get(k));
            int end = done + settings.iterations().get(k);
            // A tolerance compares likelihoods, which must then be exact.
            parameters = end - done > 1 && settings.tolerance() == 0 ? parameters.preliminary() : parameters;
            Iteration previous = null;
            for (int number = 1; done < end; number++) {
                Counts counts = data.expect(parameters, share -> listener.progressed((done + share) / planned));
                Iteration iteration = report(stages.get(k), number, counts);
                parameters = parameters.maximize(counts, workers);
                done = previous != null && hasConverged(previous, iteration) ? end : done + 1;
                previous = iteration;
            }
        }
        return parameters;
    }

    private static @Nullable JointParameters base(Priors priors) {
        return priors.base() == null ? null : (JointParameters) priors.base().parameters();
    }

    /** Returns the dictionary, and tells the listener how well it fits the corpus. */
    private Dictionary dictionary(Priors priors) {
        Vocabularies words = data.vocabularies();
        Dictionary dictionary = Dictionary.of(
                Stream.concat(
                                priors.dictionary().stream(),
                                Stream.ofNullable(base(priors)).flatMap(base -> base.entries().stream()))
                        .toList(),
                words,
                settings.keepCase());
        if (!priors.dictionary().isEmpty()) {
            int matched = dictionary.matches(words.source(), words.target());
            int swapped = dictionary.matches(words.target(), words.source());
            listener.dictionaryMatched(matched, dictionary.size());
            if (swapped > 2 * matched) {
                listener.warned(matched + " of the dictionary's entries match the text, but " + swapped
                        + " would match the other way round; swap its columns, so that the source word comes first");
            } else if (matched == 0) {
                listener.warned("no entry of the dictionary matches the text");
            }
        }
        return dictionary;
    }

    private Iteration report(Stage stage, int number, Counts counts) {
        Iteration iteration = new Iteration(
                stage,
                number,
                counts.logLikelihood(Direction.FORWARD),
                counts.logLikelihood(Direction.REVERSE),
                data.tokens(Direction.FORWARD),
                data.tokens(Direction.REVERSE));
        listener.iterationEnded(iteration);
        return iteration;
    }

    private boolean hasConverged(Iteration before, Iteration after) {
        double gain = 0;
        for (Direction direction : Direction.values()) {
            gain += after.logLikelihood(direction) - before.logLikelihood(direction);
        }
        return settings.tolerance() > 0
                && gain / (data.tokens(Direction.FORWARD) + data.tokens(Direction.REVERSE)) < settings.tolerance();
    }
}
