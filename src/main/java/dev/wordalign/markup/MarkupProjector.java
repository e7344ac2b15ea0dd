package dev.wordalign.markup;

import dev.wordalign.projection.LinkedWords;
import dev.wordalign.projection.Span;
import dev.wordalign.projection.SpanProjector;
import dev.wordalign.text.InlineCode;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds where the {@linkplain dev.wordalign.text.Segment#codes inline codes} of a source belong in its translation. An
 * element that encloses text is projected as a span, by a {@link SpanProjector}. A code that encloses none goes to the
 * position between two words that agrees best with the links.
 *
 * <p>Whatever the links, the result has each code once, each element inside the one that holds it in the source, and
 * each opening code before its closing code. Immutable.
 */
public final class MarkupProjector {
    private final SpanProjector spans;

    /** Learns from sentences, which should include those to be projected. */
    public MarkupProjector(List<LinkedWords> examples) {
        spans = new SpanProjector(
                SpanProjector.Kind.MARKUP,
                examples.stream()
                        .map(words -> example(
                                words, withText(words, Element.of(words.source().codes()))))
                        .toList());
    }

    /** Returns the elements, at any depth, that enclose at least one token, or most of one. */
    private static List<Element> withText(LinkedWords words, List<Element> elements) {
        return Element.all(elements)
                .filter(element -> GapProjector.tokensBefore(words.source(), element.begin())
                                < GapProjector.tokensBefore(words.source(), element.end())
                        && Placement.wordAround(words.source(), element) < 0)
                .toList();
    }

    private static SpanProjector.Example example(LinkedWords words, List<Element> elements) {
        return new SpanProjector.Example(
                words,
                elements.stream()
                        .map(element -> new Span(
                                GapProjector.tokensBefore(words.source(), element.begin()),
                                GapProjector.tokensBefore(words.source(), element.end()),
                                Tags.name(element.opening().markup())))
                        .toList());
    }

    /** Returns the source's codes, in the order and at the offsets that they have in the translation. */
    public List<InlineCode> project(LinkedWords words) {
        List<Element> elements = Element.of(words.source().codes());
        List<Element> withText = withText(words, elements);
        Iterator<Optional<Span>> found = spans.project(example(words, withText)).iterator();
        IdentityHashMap<Element, Optional<Span>> targetSpans = new IdentityHashMap<>();
        withText.forEach(element -> targetSpans.put(element, found.next()));
        return inSourceOrder(Placement.of(elements, words, targetSpans), elements);
    }

    /**
     * Codes that are not paired are placed separately: ends that overlap another element or whose other end is in
     * another sentence, comments and instructions. Among those of a kind, this restores the source's order.
     */
    private static List<InlineCode> inSourceOrder(List<InlineCode> codes, List<Element> elements) {
        Map<String, List<InlineCode>> byKind = Element.all(elements)
                .filter(element ->
                        element.closing() == null && element.opening().role() != InlineCode.Role.STANDALONE)
                .map(element -> element.opening().at(0))
                .collect(Collectors.groupingBy(code -> Tags.isAside(code.markup()) ? "<?" : Element.kind(code)));
        byKind.forEach((kind, lone) -> {
            int[] places = IntStream.range(0, codes.size())
                    .filter(k -> lone.contains(codes.get(k).at(0)))
                    .toArray();
            boolean ordered =
                    kind.equals("<?") || lone.stream().anyMatch(code -> code.role() == InlineCode.Role.CLOSING);
            for (int k = 0; ordered && places.length == lone.size() && k < places.length; k++) {
                codes.set(places[k], lone.get(k).at(codes.get(places[k]).offset()));
            }
        });
        return codes;
    }
}
