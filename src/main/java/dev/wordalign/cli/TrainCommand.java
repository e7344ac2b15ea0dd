package dev.wordalign.cli;

import dev.wordalign.Trainer;
import dev.wordalign.cluster.ClusterJob;
import dev.wordalign.io.Input;
import dev.wordalign.io.OutputFile;
import java.nio.file.Path;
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
        input.requireApart(output, training.dictionary);
        if (spark.isOn()) {
            try (ClusterJob job = spark.start(input, console)) {
                job.requireWritable(output);
                job.save(SparkOptions.train(job, input, training, console), output);
            }
        } else {
            Path file = Input.plainPath(output);
            OutputFile.requireWritable(file);
            Trainer trainer = training.trainer(
                    input.readOptions(),
                    new TrainingDisplay(console, training.settings().method()));
            trainer.add(input.pairs(null, training.threadCount(), console))
                    .train()
                    .save(file);
            console.end();
        }
        console.note("Wrote " + output);
    }
}
