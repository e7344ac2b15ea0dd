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
 * A code that stands alone, or two that belong together and those between them.
 *
 * @param closing null for a code that stands alone, or whose other end is missing or improperly nested
 * @param height how deep the elements inside it nest
 */
record Element(InlineCode opening, @Nullable InlineCode closing, List<Element> children, int height) {
    /** The deepest that codes may nest. */
    static final int DEEPEST = 100;

    /** Returns the outermost elements of some codes. XML's own elements are paired first, and then codes such as bx and ex within each. */
    static List<Element> of(List<InlineCode> codes) {
        return paired(
                codes.stream()
                        .map(code -> new Element(code, null, List.of(), 0))
                        .toList(),
                true);
    }

    private static List<Element> paired(List<Element> row, boolean byTags) {
        List<Element> done = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (Element next : row) {
            InlineCode code = next.opening();
            int start = open.stream()
                    .limit(DEEPEST)
                    .filter(at ->
                            next.closing() == null && closes(code, done.get(at).opening(), byTags))
                    .findFirst()
                    .orElse(-1);
            if (start >= 0) {
                open.removeIf(at -> at >= start);
                List<Element> inside = done.subList(start + 1, done.size());
                List<Element> children = byTags ? paired(inside, false) : List.copyOf(inside);
                inside.clear();
                int height =
                        1 + children.stream().mapToInt(Element::height).max().orElse(0);
                if (height > DEEPEST) {
                    throw new InputException("tags are nested deeper than the limit of " + DEEPEST);
                }
                done.set(start, new Element(done.get(start).opening(), code, children, height));
            } else {
                if (next.closing() == null
                        && code.role() == InlineCode.Role.OPENING
                        && Tags.isStart(code.markup()) == byTags) {
                    open.push(done.size());
                }
                done.add(next);
            }
        }
        return byTags ? paired(done, false) : done;
    }

    private static boolean closes(InlineCode code, InlineCode opening, boolean byTags) {
        return code.role() == InlineCode.Role.CLOSING
                && Tags.isEnd(code.markup()) == byTags
                && (byTags
                        ? Tags.name(code.markup()).equals(Tags.name(opening.markup()))
                        : code.id().equals(opening.id()));
    }

    int begin() {
        return opening.offset();
    }

    int end() {
        return closing == null ? begin() : closing.offset();
    }

    /** Returns some elements and all inside them, each before its children. */
    static Stream<Element> all(List<Element> elements) {
        return elements.stream().flatMap(element -> Stream.concat(Stream.of(element), all(element.children())));
    }
}
