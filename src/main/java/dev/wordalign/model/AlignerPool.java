package dev.wordalign.model;

import static java.util.Objects.requireNonNullElseGet;

import dev.wordalign.corpus.TokenPair;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;

/** Lends the {@link PairAligner}s of one model to any number of threads. */
public final class AlignerPool {
    private final Model model;
    private final Queue<PairAligner> idle = new ConcurrentLinkedQueue<>();

    /** Creates a pool that makes aligners as they are needed. */
    public AlignerPool(Model model) {
        this.model = model;
    }

    /** Decodes a pair and returns the answer to a question about it. */
    public <T> T ask(TokenPair pair, int maxLength, Function<PairAligner, T> question) {
        PairAligner aligner = requireNonNullElseGet(idle.poll(), () -> new PairAligner(model));
        T answer = question.apply(aligner.decode(pair, maxLength));
        idle.add(aligner);
        return answer;
    }
}
