package dev.wordalign.cli;

import static java.util.Objects.requireNonNullElse;

import dev.wordalign.Aligner;
import dev.wordalign.Bitext;
import dev.wordalign.Trainer;
import dev.wordalign.api.InputException;
import dev.wordalign.api.Method;
import dev.wordalign.api.ReadOptions;
import dev.wordalign.api.Settings;
import dev.wordalign.api.TrainingListener;
import dev.wordalign.io.Names;
import dev.wordalign.io.OutputFile;
import dev.wordalign.io.Problems;
import dev.wordalign.io.SettingChoices;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to train, and on how many threads. */
final class TrainingOptions extends RunOptions {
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

    Settings settings() {
        Method chosen = Names.parse(Method.class, "--method", requireNonNullElse(method, Method.DEFAULT));
        int limit = requireNonNullElse(maxLength, Settings.DEFAULT_MAX_LENGTH);
        return new SettingChoices(chosen, iterations, tolerance, !noNull, keepCase, diagonal, limit).toSettings();
    }

    /** Returns a trainer that has everything but its pairs. */
    Trainer trainer(ReadOptions reading, TrainingListener listener) {
        Trainer trainer = new Trainer(settings()).threads(threadCount()).listener(listener);
        ReadOptions encoding = ReadOptions.defaults().withEncoding(reading.encoding());
        return dictionary == null
                ? trainer
                : trainer.addDictionary(Bitext.at(dictionary).with(encoding));
    }

    /** Refuses an output that would take the place of a model, or of a file that training reads. */
    void requireApart(@Nullable String output, @Nullable String model) {
        OutputFile.requireApart(output, model, dictionary);
    }

    /** Loads a model, and gives it the threads and the length limit of this run. */
    Aligner load(String location, Function<String, Aligner> loader) {
        requireNoTraining();
        Aligner aligner = loader.apply(location).withThreads(threadCount());
        return Problems.ofSetting(() -> aligner.withMaxLength(requireNonNullElse(maxLength, aligner.maxLength())));
    }

    /** Refuses the options that only training can use. */
    private void requireNoTraining() {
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
}
