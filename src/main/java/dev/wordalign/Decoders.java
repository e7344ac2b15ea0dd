package dev.wordalign;

import static java.util.Objects.requireNonNullElseGet;

import dev.wordalign.model.Model;
import dev.wordalign.model.PairAligner;
import dev.wordalign.text.Pair;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;

/** Lends the {@link PairAligner}s of one model, which are costly to create, to any number of threads. */
final class Decoders {
    private final Model model;
    private final Queue<PairAligner> idle = new ConcurrentLinkedQueue<>();

    Decoders(Model model) {
        this.model = model;
    }

    /** Decodes a pair and returns the answer to a question about it. */
    <T> T ask(Pair pair, Function<PairAligner, T> question) {
        PairAligner aligner = requireNonNullElseGet(idle.poll(), () -> new PairAligner(model));
        T answer = question.apply(aligner.decode(pair));
        idle.add(aligner);
        return answer;
    }
}
