package dev.wordalign.text.plain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the page numbers and running heads around the form feeds that converters put between the pages of a PDF. */
final class PageBreaks {
    /** At most this many lines at the top and at the bottom of a page are looked at. */
    private static final int EDGE_LINES = 3;

    /** A running head has at most this many characters. */
    private static final int LONGEST_HEAD = 100;

    /** A line at the edge of this many pages is a running head; or at the edge of all, if there are fewer. */
    private static final int REPEATS = 3;

    private final String text;
    private final List<List<TextLine>> pages = new ArrayList<>();
    private final Map<String, Integer> pagesWithLine = new HashMap<>();

    private PageBreaks(String text, List<TextLine> lines) {
        this.text = text;
        List<TextLine> page = new ArrayList<>();
        for (TextLine line : lines) {
            if (!line.isBlank()) {
                page.add(line);
            }
            if (!page.isEmpty() && (line.end() == text.length() || text.charAt(line.end()) == '\f')) {
                pages.add(page);
                edgeLines(page)
                        .map(edge -> RunningHeads.constantPart(edge.content()))
                        .distinct()
                        .forEach(part -> pagesWithLine.merge(part, 1, Integer::sum));
                page = new ArrayList<>();
            }
        }
    }

    /** Adds them to the omitted characters, and where a sentence goes on across a page break, the blank lines too. */
    static void omit(String text, List<TextLine> lines, BitSet omitted) {
        if (text.indexOf('\f') >= 0) {
            new PageBreaks(text, lines).omit(omitted);
        }
    }

    private static Stream<TextLine> edgeLines(List<TextLine> page) {
        return Stream.concat(
                page.stream().limit(EDGE_LINES), page.stream().skip(Math.max(0, page.size() - EDGE_LINES)));
    }

    private void omit(BitSet omitted) {
        TextLine last = null;
        for (List<TextLine> page : pages) {
            int from = 0;
            int to = page.size();
            while (from < Math.min(to, EDGE_LINES) && isFurniture(page.get(from))) {
                from++;
            }
            while (to > Math.max(from, page.size() - EDGE_LINES) && isFurniture(page.get(to - 1))) {
                to--;
            }
            Stream.concat(page.subList(0, from).stream(), page.subList(to, page.size()).stream())
                    .forEach(line -> omitted.set(line.begin(), line.end()));
            if (from < to) {
                if (last != null && !Punctuation.endsClause(last.content())) {
                    rejoin(last, page.subList(from, to), omitted);
                }
                last = page.get(to - 1);
            }
        }
    }

    private boolean isFurniture(TextLine line) {
        String constant = RunningHeads.constantPart(line.content());
        return RunningHeads.isPageNumber(line.content())
                || (line.content().length() <= LONGEST_HEAD
                        && constant.codePoints().anyMatch(Character::isLetter)
                        && !Punctuation.endsClause(line.content())
                        && pagesWithLine.getOrDefault(constant, 0) >= Math.max(2, Math.min(REPEATS, pages.size()))
                        && !isNumberedHeading(line));
    }

    /**
     * "Chapter 2" recurs at the top of pages too. It differs from a running head in that few pages have it, each with
     * another number.
     */
    private boolean isNumberedHeading(TextLine line) {
        return line.content().matches("\\p{L}+\\h\\d+")
                && 2 * pagesWithLine.getOrDefault(RunningHeads.constantPart(line.content()), 0) < pages.size();
    }

    /**
     * Omits all between an unfinished line and the one that goes on with it. A line that stands alone before that is a
     * running head.
     */
    private void rejoin(TextLine last, List<TextLine> page, BitSet omitted) {
        TextLine next = page.get(0);
        if (page.size() > 1
                && !startsInLowerCase(next)
                && startsInLowerCase(page.get(1))
                && next.content().length() <= LONGEST_HEAD
                && text.substring(next.end(), page.get(1).begin()).lines().count() > 1) {
            next = page.get(1);
        }
        if (startsInLowerCase(next)
                || Punctuation.isUnspaced(last.content().charAt(last.content().length() - 1))) {
            omitted.set(last.end() + 1, next.begin());
        }
    }

    private static boolean startsInLowerCase(TextLine line) {
        return Character.isLowerCase(line.content().codePointAt(0));
    }
}
