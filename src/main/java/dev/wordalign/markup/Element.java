package dev.wordalign.markup;

import dev.wordalign.api.InputException;
import dev.wordalign.text.InlineCode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node in the tree of inline codes: an opening and a closing code with the elements between them, or a single code.
 *
 * @param closing null for a code that stands alone, or whose other end is missing or improperly nested
 * @param height how many levels of paired codes it has, counting itself; 0 for a single code
 */
record Element(InlineCode opening, @Nullable InlineCode closing, List<Element> children, int height) {
    /** The deepest that codes may nest. Higher accepts more input, but the tree is walked by recursion. */
    static final int MAX_DEPTH = 100;

    /**
     * Builds the tree of some codes, and returns its outermost elements. XML start and end tags are paired first, by
     * name. Then, within each element, codes such as XLIFF's {@code bx} and {@code ex} are paired by id.
     */
    static List<Element> of(List<InlineCode> codes) {
        return paired(
                codes.stream()
                        .map(code -> new Element(code, null, List.of(), 0))
                        .toList(),
                true);
    }

    /** Pairs XML start and end tags if {@code xmlTags} is true, and otherwise the codes that are matched by id. */
    private static List<Element> paired(List<Element> elements, boolean xmlTags) {
        List<Element> done = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (Element next : elements) {
            InlineCode code = next.opening();
            int start = open.stream()
                    .limit(MAX_DEPTH)
                    .filter(at ->
                            next.closing() == null && closes(code, done.get(at).opening(), xmlTags))
                    .findFirst()
                    .orElse(-1);
            if (start >= 0) {
                open.removeIf(at -> at >= start);
                List<Element> inside = done.subList(start + 1, done.size());
                List<Element> children = xmlTags ? paired(inside, false) : List.copyOf(inside);
                inside.clear();
                int height =
                        1 + children.stream().mapToInt(Element::height).max().orElse(0);
                if (height > MAX_DEPTH) {
                    throw new InputException("tags are nested deeper than the limit of " + MAX_DEPTH);
                }
                done.set(start, new Element(done.get(start).opening(), code, children, height));
            } else {
                if (next.closing() == null
                        && code.role() == InlineCode.Role.OPENING
                        && Tags.isStart(code.markup()) == xmlTags) {
                    open.push(done.size());
                }
                done.add(next);
            }
        }
        return xmlTags ? paired(done, false) : done;
    }

    private static boolean closes(InlineCode code, InlineCode opening, boolean xmlTags) {
        return code.role() == InlineCode.Role.CLOSING
                && Tags.isEnd(code.markup()) == xmlTags
                && (xmlTags
                        ? Tags.name(code.markup()).equals(Tags.name(opening.markup()))
                        : code.id().equals(opening.id()));
    }

    /** Returns what a code has in common with its other end: the name of an XML tag, and otherwise its id. */
    static String kind(InlineCode code) {
        return Tags.isStart(code.markup()) || Tags.isEnd(code.markup()) ? "</" + Tags.name(code.markup()) : code.id();
    }

    int begin() {
        return opening.offset();
    }

    int end() {
        return closing == null ? begin() : closing.offset();
    }

    /** Returns some elements and all their descendants, each before its children. */
    static Stream<Element> all(List<Element> elements) {
        return elements.stream().flatMap(element -> Stream.concat(Stream.of(element), all(element.children())));
    }
}
