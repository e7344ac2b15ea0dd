package dev.wordalign.cli;

import dev.wordalign.Aligner;
import dev.wordalign.Trainer;
import dev.wordalign.api.InputException;
import dev.wordalign.cluster.ClusterJob;
import dev.wordalign.io.Input;
import dev.wordalign.io.OutputFile;
import dev.wordalign.text.PairSource;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wordalign train}. */
@Command(description = "Trains a model on a bitext and saves it.")
final class TrainCommand implements Runnable {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MODEL",
            description = "The model file to write.")
    private String output;

    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "With --learn-from: teach this model, and do not train.")
    private @Nullable String model;

    @Mixin
    private final TrainingOptions training = new TrainingOptions();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final SparkOptions spark = new SparkOptions();

    private final Console console;

    TrainCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        console.setQuiet(training.quiet);
        input.requireApart(output, training.dictionary, training.goldFile); // A model may replace its own base.
        if (model != null && training.goldFile == null) {
            throw new InputException(
                    "train takes --model only with --learn-from; to add text to a model, use --base-model");
        }
        if (model == null && spark.isOn()) {
            try (ClusterJob job = spark.start(input, training, console)) {
                job.requireWritable(output);
                job.save(SparkOptions.train(job, input, training, console), output);
            }
        } else {
            Path file = Input.plainPath(output);
            OutputFile.requireWritable(file);
            (model == null
                            ? train()
                            : Job.prepare(model, input, training, console).aligner())
                    .save(file);
            console.end();
        }
        console.note("Wrote " + output);
    }

    private Aligner train() {
        Trainer trainer = training.trainer(
                input.readOptions(),
                new TrainingDisplay(console, training.settings().method()));
        PairSource pairs = Job.forGold(input.pairs(null, training.threadCount(), console), training);
        return training.teach(trainer, pairs).add(pairs).train();
    }
}
