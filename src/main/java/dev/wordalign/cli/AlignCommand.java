package dev.wordalign.cli;

import dev.wordalign.Aligner;
import dev.wordalign.cluster.ClusterJob;
import dev.wordalign.io.Names;
import dev.wordalign.io.TextOutput;
import dev.wordalign.io.links.LinkFormat;
import dev.wordalign.links.LinkChoice;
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
        if (model == null) {
            links.only(training.settings().method()); // Refuses a wrong choice before training, not after.
        }
        input.requireApart(output);
        training.requireApart(output, model);
        if (spark.isOn()) {
            runOnSpark(chosen);
            return;
        }
        try (TextOutput out = console.results(output)) {
            Job job = Job.prepare(model, input, training, console);
            LinkChoice choice = links.only(job.aligner().settings().method());
            job.write(pair -> pair.links(choice), chosen, out, console);
        }
    }

    private void runOnSpark(LinkFormat chosen) {
        try (ClusterJob job = spark.start(input, training, console)) {
            String path = "-".equals(output) ? null : output;
            if (path != null) {
                job.requireWritable(path);
            }
            Aligner aligner =
                    model == null ? SparkOptions.train(job, input, training, console) : training.load(model, job::load);
            job.align(aligner, links.only(aligner.settings().method()), chosen, path, console.out());
        }
    }
}
