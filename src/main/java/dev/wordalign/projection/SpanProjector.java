package dev.wordalign.projection;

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
 * Carries spans to the runs of a translation that their links and their edges suit best. It learns from a corpus which
 * edges and which translations recur. Spans that are apart stay apart, and one inside another stays inside. Immutable.
 */
public final class SpanProjector {
    /** How sharply the first scores are taken as answers to learn from, and the weight of what is learned. */
    private static final double SHARPNESS = 3;

    private static final double LEARNED = 0.3;

    /** An annotation whose best run scores less is taken to have no counterpart. */
    private static final double LEAST = 0;

    /** What the spans are, which decides how they are placed. */
    public enum Kind {
        /** Such as entities. One is dropped if the translation seems to lack it. */
        ANNOTATIONS,
        /** Inline elements. One is placed if it has any link, and takes in quotation marks that the translation adds. */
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
    private final Ranker ranker;

    /** Learns from sentences, which should include those to be projected. */
    public SpanProjector(Kind kind, List<Example> examples) {
        this.kind = kind;
        List<Ranker.Lesson> lessons = new ArrayList<>();
        for (Example example : examples) {
            Runs runs = new Runs(example.words());
            for (Span span : example.spans()) {
                List<Runs.Run> found = runs.of(span, all(example));
                if (!found.isEmpty()) {
                    lessons.add(new Ranker.Lesson(
                            runs.choice(span, found),
                            Ranker.softmax(found.stream()
                                    .mapToDouble(run -> SHARPNESS * run.score())
                                    .toArray())));
                }
            }
        }
        ranker = new Ranker(lessons, 2, 0.1);
    }

    private static BitSet all(Example example) {
        BitSet all = new BitSet();
        all.set(0, example.words().target().size());
        return all;
    }

    /** Returns the counterpart of each span, in their order. */
    public List<Optional<Span>> project(Example example) {
        List<Span> spans = example.spans();
        Runs runs = new Runs(example.words());
        double[] scores = spans.stream()
                .mapToDouble(span -> runs.of(span, all(example)).stream()
                                .mapToDouble(Runs.Run::score)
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
        // The outer go first, and among those the surest.
        IntStream.range(0, spans.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(k -> depths[k]).thenComparingDouble(k -> -scores[k]))
                .forEach(k -> {
                    BitSet free = all(example);
                    for (int other = 0; other < spans.size(); other++) {
                        restrict(
                                free,
                                spans.get(k),
                                spans.get(other),
                                placed.get(other).orElse(null));
                    }
                    placed.set(k, place(runs, spans.get(k), free));
                });
        return placed;
    }

    private static void restrict(BitSet free, Span span, Span other, @Nullable Span itsPlace) {
        if (itsPlace != null && other.covers(span)) {
            free.clear(0, itsPlace.begin());
            free.clear(itsPlace.end(), Math.max(itsPlace.end(), free.length()));
        } else if (itsPlace != null && !other.overlaps(span)) {
            free.clear(itsPlace.begin(), itsPlace.end());
        }
    }

    private Optional<Span> place(Runs runs, Span span, BitSet free) {
        List<Runs.Run> found = runs.of(span, free);
        if (found.isEmpty() || (kind == Kind.ANNOTATIONS && found.get(0).score() < LEAST)) {
            return Optional.empty();
        }
        double[] scores = ranker.scores(runs.choice(span, found));
        Arrays.setAll(scores, k -> LEARNED * scores[k] + found.get(k).score());
        Span best = found.get(Ranker.best(scores)).span();
        return Optional.of(kind == Kind.MARKUP ? runs.withBrackets(span, best, free) : best);
    }
}
