package dev.wordalign.cli;

import static java.util.Objects.requireNonNullElse;

import dev.wordalign.api.InputException;
import dev.wordalign.api.Method;
import dev.wordalign.api.Settings;
import dev.wordalign.io.Input;
import dev.wordalign.io.Names;
import dev.wordalign.io.Warnings;
import dev.wordalign.io.bitext.DictionaryFile;
import dev.wordalign.io.bitext.ReadOptions;
import dev.wordalign.model.Model;
import dev.wordalign.model.Priors;
import dev.wordalign.parallel.Workers;
import dev.wordalign.train.SettingChoices;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to train, and on how many threads. */
final class TrainingOptions {
    @Option(
            names = "--method",
            paramLabel = "M",
            description = "joint-hmm (default), ibm1, ibm1-diagonal, ibm2, hmm or ibm3.")
    @Nullable
    String method;

    @Option(
            names = "--iterations",
            split = ",",
            paramLabel = "N",
            description = "Iterations of each stage of the method, first to last; one number serves all.")
    int @Nullable [] iterations;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "End a stage once the log-likelihood per token gains less than T.")
    @Nullable
    Double tolerance;

    @Option(names = "--no-null", description = "Let no word come from NULL.")
    boolean noNull;

    @Option(names = "--keep-case", description = "Keep words that differ in case apart.")
    boolean keepCase;

    @Option(
            names = "--diagonal",
            paramLabel = "LAMBDA",
            description = "Strength of the diagonal in ibm1-diagonal (default: " + Settings.DEFAULT_DIAGONAL + ").")
    @Nullable
    Double diagonal;

    @Option(
            names = "--dictionary",
            paramLabel = "FILE",
            description = "Word pairs, one on each line, that guide joint-hmm.")
    @Nullable
    String dictionary;

    @Option(
            names = "--max-length",
            paramLabel = "N",
            description = "A pair with more tokens on a side gets no links (default: " + Settings.DEFAULT_MAX_LENGTH
                    + ", or the model's).")
    @Nullable
    Integer maxLength;

    @Option(names = "--threads", paramLabel = "N", description = "Number of threads (default: one for each processor).")
    @Nullable
    Integer threads;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print only warnings and errors.")
    boolean quiet;

    Workers workers() {
        return threads == null ? Workers.of(0) : new Workers(threads);
    }

    Settings settings() {
        Method chosen = Names.parse(Method.class, "--method", requireNonNullElse(method, Method.DEFAULT));
        int limit = requireNonNullElse(maxLength, Settings.DEFAULT_MAX_LENGTH);
        return new SettingChoices(chosen, iterations, tolerance, !noNull, keepCase, diagonal, limit).toSettings();
    }

    Priors priors(ReadOptions reading, Warnings warnings) {
        Priors priors = dictionary == null
                ? Priors.NONE
                : new Priors(DictionaryFile.read(Input.of(dictionary), reading.encoding(), warnings), Map.of());
        priors.requireSuitable(settings().method());
        return priors;
    }

    /** Refuses the options that only training can use. */
    void requireNoTraining() {
        Map<String, Boolean> given = new TreeMap<>(Map.of(
                "--method", method != null,
                "--iterations", iterations != null,
                "--tolerance", tolerance != null,
                "--no-null", noNull,
                "--keep-case", keepCase,
                "--diagonal", diagonal != null,
                "--dictionary", dictionary != null));
        given.forEach((name, isGiven) -> {
            if (isGiven) {
                throw new InputException(name + " does not apply with --model, which remembers how it was trained");
            }
        });
    }

    /** Returns a model's settings with the length limit that this run uses. */
    Settings reading(Model model) {
        return maxLength == null ? model.settings() : model.settings().withMaxLength(maxLength);
    }
}
