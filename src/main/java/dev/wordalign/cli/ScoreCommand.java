package dev.wordalign.cli;

import dev.wordalign.io.TextOutput;
import dev.wordalign.io.links.LinkFormat;
import dev.wordalign.links.Links;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wordalign score}. */
@Command(description = "Writes a score for each pair: higher is better, and unrelated sentences fall below 0.")
final class ScoreCommand implements Runnable {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write (default: standard output).")
    private @Nullable String output;

    @Option(names = "--model", paramLabel = "FILE", description = "Use this model and do not train.")
    private @Nullable String model;

    @Mixin
    private final TrainingOptions training = new TrainingOptions();

    @Mixin
    private final InputOptions input = new InputOptions();

    private final Console console;

    ScoreCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        console.setQuiet(training.quiet);
        input.requireApart(output, model, training.dictionary);
        try (TextOutput out = console.results(output)) {
            Job.prepare(model, input, training, console).write(pair -> Links.NONE, LinkFormat.SCORES, out, console);
        }
    }
}
