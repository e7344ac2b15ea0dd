package dev.wordalign.projection;

import dev.wordalign.model.ArrayReader;
import dev.wordalign.model.ArrayWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Projects labelled spans, such as named entities, to a translation. Like Yarowsky and Ngai (2001), it projects through
 * word links and then trains a model on the noisy result:
 *
 * <ol>
 * <li>Candidate target spans are scored by their links, and by how well their capitals, punctuation, brackets and
 * length match the source span's.
 * <li>A log-linear reranker is trained on those scores over all examples. It learns which translations and which words
 * at the edges recur.
 * <li>The candidate with the best weighted sum of both scores is chosen.
 * </ol>
 *
 * Disjoint spans stay disjoint, and a span inside another stays inside it. Immutable.
 */
public final class SpanProjector {
    /**
     * Candidate scores are multiplied by this before a softmax turns them into the reranker's soft labels. Higher
     * trains on the best candidate alone, even where it barely wins; lower spreads the label over more candidates.
     */
    private static final double INVERSE_TEMPERATURE = 3;

    /**
     * The weight of the reranker's score, where the candidate's own score has weight 1. Higher lets what recurs in the
     * corpus overrule more wrong links, but also more right ones.
     */
    private static final double RERANKER_WEIGHT = 0.3;

    /**
     * An annotation is dropped if no candidate reaches this score before reranking. Higher trades recall for precision.
     */
    private static final double MIN_SCORE = 0;

    /** The reranker's passes over the examples. More fits the soft labels more closely, including their errors. */
    private static final int PASSES = 2;

    /** The reranker's learning rate. Higher learns from fewer examples, but gives single wrong ones more influence. */
    private static final double LEARNING_RATE = 0.1;

    /** What the spans are, which decides how they are placed. */
    public enum Kind {
        /** Annotations such as entities. One is dropped if the translation seems to lack it. */
        ANNOTATIONS,

        /**
         * Inline elements. One needs no minimum score, and is dropped only if it has no links or no free token near
         * them. It is extended over quotation marks or brackets that the translation adds around it.
         */
        MARKUP
    }

    /**
     * A sentence to learn from or to project.
     *
     * @param words the two sides and their links
     * @param spans those of the source; of two with the same tokens, the first is the outer
     */
    public record Example(LinkedWords words, List<Span> spans) {
        /** Checks that the spans lie in the source. */
        public Example {
            spans.forEach(
                    span -> Objects.checkIndex(span.end() - 1, words.source().size()));
        }
    }

    private final Kind kind;
    private final LogLinearModel reranker;

    /** Learns from sentences, which should include those to be projected. */
    public SpanProjector(Kind kind, List<Example> examples) {
        this.kind = kind;
        List<LogLinearModel.Instance> instances = new ArrayList<>();
        for (Example example : examples) {
            SpanCandidates candidates = new SpanCandidates(example.words());
            for (Span span : example.spans()) {
                List<SpanCandidates.Candidate> found = candidates.best(span, allTargetTokens(example));
                if (!found.isEmpty()) {
                    instances.add(new LogLinearModel.Instance(
                            candidates.choice(span, found),
                            LogLinearModel.softmax(found.stream()
                                    .mapToDouble(candidate -> INVERSE_TEMPERATURE * candidate.score())
                                    .toArray())));
                }
            }
        }
        reranker = new LogLinearModel(instances, PASSES, LEARNING_RATE);
    }

    SpanProjector(ArrayReader in) {
        kind = Kind.valueOf(in.strings().get(0));
        reranker = new LogLinearModel(in);
    }

    void write(ArrayWriter out) {
        reranker.write(out.strings(List.of(kind.name())));
    }

    private static BitSet allTargetTokens(Example example) {
        BitSet all = new BitSet();
        all.set(0, example.words().target().size());
        return all;
    }

    /** Returns the target span for each source span, in the same order; empty for a span that was dropped. */
    public List<Optional<Span>> project(Example example) {
        List<Span> spans = example.spans();
        SpanCandidates candidates = new SpanCandidates(example.words());
        double[] scores = spans.stream()
                .mapToDouble(span -> candidates.best(span, allTargetTokens(example)).stream()
                                .mapToDouble(SpanCandidates.Candidate::score)
                                .findFirst()
                                .orElse(0)
                        / span.size())
                .toArray();
        long[] depths = spans.stream()
                .mapToLong(span -> spans.stream()
                        .filter(other -> other.covers(span) && other.size() > span.size())
                        .count())
                .toArray();
        List<Optional<Span>> placed = new ArrayList<>(Collections.nCopies(spans.size(), Optional.empty()));
        // Each placed span restricts the later ones. Outer spans go first, and at one depth those with the best score
        // per token.
        IntStream.range(0, spans.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(k -> depths[k]).thenComparingDouble(k -> -scores[k]))
                .forEach(k -> {
                    BitSet free = allTargetTokens(example);
                    for (int other = 0; other < spans.size(); other++) {
                        restrict(
                                free,
                                spans.get(k),
                                spans.get(other),
                                placed.get(other).orElse(null));
                    }
                    placed.set(k, place(candidates, spans.get(k), free));
                });
        return placed;
    }

    /**
     * Removes from {@code free} the tokens that a span may not use, given where another was placed: those outside a
     * span that contains it, and those inside a span that is disjoint from it.
     */
    private static void restrict(BitSet free, Span span, Span other, @Nullable Span otherTarget) {
        if (otherTarget != null && other.covers(span)) {
            free.clear(0, otherTarget.begin());
            free.clear(otherTarget.end(), Math.max(otherTarget.end(), free.length()));
        } else if (otherTarget != null && !other.overlaps(span)) {
            free.clear(otherTarget.begin(), otherTarget.end());
        }
    }

    private Optional<Span> place(SpanCandidates candidates, Span span, BitSet free) {
        List<SpanCandidates.Candidate> found = candidates.best(span, free);
        if (found.isEmpty() || (kind == Kind.ANNOTATIONS && found.get(0).score() < MIN_SCORE)) {
            return Optional.empty();
        }
        double[] scores = reranker.scores(candidates.choice(span, found));
        Arrays.setAll(scores, k -> RERANKER_WEIGHT * scores[k] + found.get(k).score());
        Span best = found.get(LogLinearModel.argmax(scores)).span();
        return Optional.of(kind == Kind.MARKUP ? candidates.withBrackets(span, best, free) : best);
    }
}
