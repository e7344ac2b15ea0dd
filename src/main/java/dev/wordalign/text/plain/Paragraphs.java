package dev.wordalign.text.plain;

import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds where the paragraphs of a text end: at blank lines, and at those line ends that wrapping does not explain. */
public final class Paragraphs {
    /**
     * Text whose lines are wider than this many columns is taken to be unwrapped. A higher value recognizes wider
     * wrapping, but may join short paragraphs that have a line each.
     */
    private static final int WIDEST_WRAP = 140;

    /**
     * Text whose lines are narrower than this many columns is taken to be unwrapped too. A lower value recognizes
     * narrower wrapping, but may join the lines of a list. No word counts as wider than this.
     */
    private static final int NARROWEST_WRAP = 20;

    private static final Pattern LINE =
            Pattern.compile("(?=[^\r\n])([\\h\\f]*)([^\r\n]*)(?:\r\n|\r|\n|\\z)([\\h\\f]*(?:[\r\n]|\\z))?");
    private static final Pattern LIST_ITEM =
            Pattern.compile("(?:[-*•◦▪‣□#]+|\\(?(?:\\d{1,2}|[a-z])[.)]|(?:\\d{1,2}|[A-Z])(?:\\.\\d{1,2}){1,4}\\.)\\h");

    /** A line that is not blank. Its width is in columns, of which an ideograph takes two. */
    private record Line(
            int end,
            int indent,
            int width,
            boolean beforeBlank,
            boolean endsInPunctuation,
            boolean listItem,
            boolean startsInLowerCase,
            int firstWordWidth) {}

    private Paragraphs() {}

    /** Returns the offsets at which the last lines of paragraphs end. */
    public static BitSet breaks(String text) {
        List<Line> lines = LINE.matcher(text)
                .results()
                .filter(found -> !found.group(2).isBlank())
                .map(Paragraphs::line)
                .toList();
        int width = wrapWidth(lines);
        BitSet breaks = new BitSet();
        for (int k = 0; k + 1 < lines.size(); k++) {
            Line line = lines.get(k);
            Line next = lines.get(k + 1);
            // A line is full if the next word would have brought it near the wrap width, or beyond it.
            boolean full = width > 0
                    && line.width() + 1 + next.firstWordWidth() > (line.endsInPunctuation() ? 0.85 : 0.7) * width;
            boolean startsBlock = (next.listItem() && (line.endsInPunctuation() || line.listItem() || !full))
                    || (line.endsInPunctuation() && next.indent() > line.indent());
            boolean runsOn = full || (next.startsInLowerCase() && !line.endsInPunctuation());
            breaks.set(line.end(), line.beforeBlank() || startsBlock || !runsOn);
        }
        return breaks;
    }

    private static Line line(MatchResult found) {
        String content = found.group(2).stripTrailing();
        int first = content.codePointAt(0);
        int space = content.indexOf(' ');
        return new Line(
                found.end(2),
                found.group(1).length(),
                found.group(1).length()
                        + content.codePoints()
                                .map(letter -> letter >= 0x2E80 ? 2 : 1)
                                .sum(),
                found.group(3) != null,
                Punctuation.endsClause(content),
                LIST_ITEM.matcher(content).lookingAt(),
                Character.isLowerCase(first),
                first >= 0x2E80 ? 2 : Math.min(NARROWEST_WRAP, space < 0 ? content.length() : space));
    }

    /**
     * Returns the width at which the text is wrapped, or 0 if it is not. The width is the 90th percentile of the lines'
     * widths. The text counts as wrapped if over a third of its lines come near that width, and at least half of those
     * end in mid-sentence. Lines before a blank line are left out.
     */
    private static int wrapWidth(List<Line> lines) {
        int[] widths = lines.stream()
                .filter(line -> !line.beforeBlank())
                .mapToInt(Line::width)
                .sorted()
                .toArray();
        int width = widths.length == 0 ? 0 : widths[widths.length * 9 / 10];
        List<Line> full = lines.stream()
                .filter(line -> !line.beforeBlank() && line.width() > 0.75 * width)
                .toList();
        boolean wrapped = 3 * full.size() > widths.length
                && 2 * full.stream().filter(line -> !line.endsInPunctuation()).count() >= full.size();
        return wrapped && width >= NARROWEST_WRAP && width <= WIDEST_WRAP ? width : 0;
    }
}
