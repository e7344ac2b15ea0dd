package dev.wordalign.cli;

import dev.wordalign.api.GoldReport;
import dev.wordalign.api.Iteration;
import dev.wordalign.api.Method;
import dev.wordalign.api.TrainingListener;
import java.util.Locale;

/** Shows a training run on the console. The caller ends the bar. */
final class TrainingDisplay implements TrainingListener {
    private final Console console;
    private final Method method;
    private long pairs;

    TrainingDisplay(Console console, Method method) {
        this.console = console;
        this.method = method;
    }

    /** Returns the number of pairs, once training has started. */
    long pairs() {
        return pairs;
    }

    @Override
    public void started(long size) {
        pairs = size;
        console.note(String.format(Locale.ROOT, "Training %s on %,d pairs", method, size));
        console.begin("Training");
    }

    @Override
    public void dictionaryMatched(int matched, int entries) {
        console.note(
                String.format(Locale.ROOT, "%,d of the dictionary's %,d entries match the text", matched, entries));
    }

    @Override
    public void learned(GoldReport report) {
        console.note(report.toString());
    }

    @Override
    public void iterationEnded(Iteration iteration) {
        console.note(iteration.toString());
    }

    @Override
    public void progressed(double share) {
        console.progress(share);
    }

    @Override
    public void warned(String message) {
        console.warn(message);
    }
}
