package dev.wordalign.cli;

import dev.wordalign.api.Settings;
import dev.wordalign.io.Names;
import dev.wordalign.io.TextOutput;
import dev.wordalign.io.cluster.ClusterJob;
import dev.wordalign.io.links.LinkFormat;
import dev.wordalign.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wordalign align}. */
@Command(description = "Trains on a bitext, or loads a model, and writes the links of each pair.")
final class AlignCommand implements Runnable {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write (default: standard output).")
    private @Nullable String output;

    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "Use this model and do not train. With INPUT -, each line is answered as it arrives.")
    private @Nullable String model;

    @Option(names = "--format", paramLabel = "F", description = "pharaoh (default), giza, naacl or jsonl.")
    private String format = LinkFormat.PHARAOH.toString();

    @Mixin
    private final LinkOptions links = new LinkOptions();

    @Mixin
    private final TrainingOptions training = new TrainingOptions();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final SparkOptions spark = new SparkOptions();

    private final Console console;

    AlignCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        console.setQuiet(training.quiet);
        LinkFormat chosen = Names.parse(LinkFormat.class, "--format", format);
        links.only(training.settings().method()); // Refuses a wrong choice before training, not after.
        input.requireApart(output, model, training.dictionary);
        if (spark.isOn()) {
            runOnSpark(chosen);
            return;
        }
        try (TextOutput out = console.results(output)) {
            Run run = Run.prepare(model, input, training, console);
            run.write(links.only(run.model().settings().method()), chosen, out, input, training.workers(), console);
        }
    }

    private void runOnSpark(LinkFormat chosen) {
        if (model != null) {
            training.requireNoTraining();
        }
        try (ClusterJob job = spark.start(input, console)) {
            String path = "-".equals(output) ? null : output;
            if (path != null) {
                job.requireWritable(path);
            }
            Model used = model == null ? SparkOptions.train(job, input, training, console) : job.load(model);
            Settings reading = SparkOptions.tokenized(training.reading(used), input);
            job.align(used, reading, links.only(reading.method()), chosen, path, console.out());
        }
    }
}
