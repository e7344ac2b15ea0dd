package dev.wordalign.text.plain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the page numbers and running heads around the form feeds that converters put between the pages of a PDF. */
final class PageBreaks {
    /** At most this many lines at the top and at the bottom of a page are looked at. */
    private static final int EDGE_LINES = 3;

    /** A running head has at most this many characters. */
    private static final int LONGEST_HEAD = 100;

    /** A line at the edge of this many pages is a running head; or at the edge of all, if there are fewer. */
    private static final int REPEATS = 3;

    private static final Pattern FEW_WORDS = Pattern.compile("\\p{Lu}[\\p{L}\\d-]*(?: [\\p{L}\\d-]+){0,3}");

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
                edgeLines(page)
                        .flatMap(edge -> RunningHeads.forms(edge.content(), pages.size()).stream())
                        .distinct()
                        .forEach(form -> pagesWithLine.merge(form, 1, Integer::sum));
                pages.add(page);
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
        boolean numbered = false;
        for (int number = 0; number < pages.size(); number++) {
            List<TextLine> page = pages.get(number);
            int from = 0;
            int to = page.size();
            while (from < Math.min(to, EDGE_LINES) && isFurniture(page.get(from), number)) {
                from++;
            }
            while (to > Math.max(from, page.size() - EDGE_LINES) && isFurniture(page.get(to - 1), number)) {
                to--;
            }
            Stream.concat(page.subList(0, from).stream(), page.subList(to, page.size()).stream())
                    .forEach(line -> omitted.set(line.begin(), line.end()));
            if (from < to) {
                if (last != null && !Punctuation.endsClause(last.content())) {
                    rejoin(last, page.subList(from, to), numbered || from > 0, omitted);
                }
                last = page.get(to - 1);
                numbered = to < page.size();
            }
        }
    }

    private boolean isFurniture(TextLine line, int page) {
        return RunningHeads.isPageNumber(line.content())
                || (line.content().length() <= LONGEST_HEAD
                        && line.content().codePoints().anyMatch(Character::isLetter)
                        && !Punctuation.endsClause(line.content())
                        && RunningHeads.forms(line.content(), page).stream()
                                .anyMatch(form -> pagesWithLine.getOrDefault(form, 0)
                                        >= Math.max(2, Math.min(REPEATS, pages.size()))));
    }

    /**
     * Omits all between an unfinished line and the one that goes on with it. Beside a page number, a few words alone
     * between the two are a running head.
     */
    private void rejoin(TextLine last, List<TextLine> page, boolean numbered, BitSet omitted) {
        TextLine next = page.get(0);
        if (numbered
                && page.size() > 1
                && startsInLowerCase(page.get(1))
                && FEW_WORDS.matcher(next.content()).matches()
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
