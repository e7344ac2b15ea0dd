package dev.wordalign.cli;

import static java.util.Objects.requireNonNullElse;

import dev.wordalign.api.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many threads to use, and how much to say. */
class RunOptions {
    @Option(names = "--threads", paramLabel = "N", description = "Number of threads (default: one for each processor).")
    @Nullable
    Integer threads;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print only warnings and errors.")
    boolean quiet;

    /** Returns the number of threads as the API takes it. */
    int threadCount() {
        if (threads != null && threads < 1) {
            throw new InputException("threads must be at least 1, not " + threads);
        }
        return requireNonNullElse(threads, 0);
    }
}
