package dev.wordalign.markup;

import dev.wordalign.projection.LinkedWords;
import dev.wordalign.projection.Span;
import dev.wordalign.text.InlineCode;
import dev.wordalign.text.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays elements out over a translation. Each stays within its parent and clear of its siblings, so the result is well nested. */
final class Placement {
    private record Place(Element element, int begin, int end) {}

    private final Segment source;
    private final Segment target;
    private final Gaps gaps;
    /** The tokens found for each element that has any text; nothing if it has no link. */
    private final IdentityHashMap<Element, Optional<Span>> runs;

    private final List<InlineCode> codes = new ArrayList<>();

    private Placement(LinkedWords words, IdentityHashMap<Element, Optional<Span>> runs) {
        source = words.source();
        target = words.target();
        gaps = new Gaps(words);
        this.runs = runs;
    }

    /** Returns all codes of some elements, in the order and at the offsets that they have in the translation. */
    static List<InlineCode> of(
            List<Element> elements, LinkedWords words, IdentityHashMap<Element, Optional<Span>> runs) {
        Placement placement = new Placement(words, runs);
        placement.lay(
                elements,
                0,
                words.source().text().length(),
                0,
                words.target().text().length());
        return placement.codes;
    }

    /** Lays out the elements that lie between two offsets of the source, between two of the target. */
    private void lay(List<Element> siblings, int from, int to, int low, int high) {
        @Nullable Place[] places = new Place[siblings.size()];
        for (boolean linked : List.of(true, false)) {
            for (int k = 0; k < places.length; k++) {
                Element element = siblings.get(k);
                if (runs.containsKey(element)
                        && runs.getOrDefault(element, Optional.empty()).isPresent() == linked) {
                    boolean whole = isBlank(from, element.begin()) && isBlank(element.end(), to);
                    places[k] = whole ? new Place(element, low, high) : around(element, places, low, high);
                }
            }
        }
        for (int k = 0; k < places.length; k++) {
            if (places[k] == null) {
                Element element = siblings.get(k);
                int at = outside(
                        isBlank(from, element.begin())
                                ? low
                                : isBlank(element.end(), to) ? high : point(element, k, places, low, high),
                        places);
                places[k] = new Place(element, at, at);
            }
        }
        write(Stream.of(places), low);
    }

    private void write(Stream<Place> places, int low) {
        int at = low;
        for (Place place : places.sorted(Comparator.comparingInt(Place::begin).thenComparingInt(Place::end))
                .toList()) {
            Element element = place.element();
            int begin = Math.max(at, place.begin());
            at = Math.max(begin, place.end());
            codes.add(element.opening().at(begin));
            if (element.closing() != null) {
                lay(element.children(), element.begin(), element.end(), begin, at);
                codes.add(element.closing().at(at));
            }
        }
    }

    private boolean isBlank(int from, int to) {
        return IntStream.range(from, to).allMatch(offset -> Gaps.isSpace(source, offset));
    }

    /** Returns the place around an element's run. Without one, it takes a free word where it should be; and without that, none. */
    private @Nullable Place around(Element element, @Nullable Place[] taken, int low, int high) {
        Span run = runs.getOrDefault(element, Optional.empty()).orElse(null);
        if (run != null) {
            int begin = target.begin(run.begin());
            int end = target.end(run.end() - 1);
            begin -= Gaps.isSpace(source, element.begin()) && Gaps.isSpace(target, begin - 1) ? 1 : 0;
            end += Gaps.isSpace(source, element.end() - 1) && Gaps.isSpace(target, end) ? 1 : 0;
            if (begin < high && end > low) {
                return new Place(element, Math.max(low, begin), Math.min(high, end));
            }
        }
        int gap = gaps.tokensBefore(element.begin(), low, high);
        return IntStream.of(gap, gap - 1)
                .filter(k -> k >= 0 && k < target.size() && target.begin(k) >= low && target.end(k) <= high)
                .mapToObj(k -> new Place(element, target.begin(k), target.end(k)))
                .filter(word -> Stream.of(taken)
                        .noneMatch(other -> other != null && other.begin() < word.end() && word.begin() < other.end()))
                .findFirst()
                .orElse(null);
    }

    /** A code that touches a sibling moves with it. */
    private int point(Element element, int k, @Nullable Place[] places, int low, int high) {
        Place before = k == 0 ? null : places[k - 1];
        Place after = k + 1 == places.length ? null : places[k + 1];
        if (before != null && before.element().end() == element.begin()) {
            return before.end();
        }
        return after != null && after.element().begin() == element.end()
                ? after.begin()
                : gaps.offset(element.begin(), low, high);
    }

    /** Moves an offset out of a sibling, to its nearer edge. */
    private static int outside(int offset, @Nullable Place[] places) {
        for (Place place : places) {
            if (place != null && place.begin() < offset && offset < place.end()) {
                return offset - place.begin() < place.end() - offset ? place.begin() : place.end();
            }
        }
        return offset;
    }
}
