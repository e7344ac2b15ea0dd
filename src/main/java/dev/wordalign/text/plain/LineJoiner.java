package dev.wordalign.text.plain;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides what remains of the end of a wrapped line. A hyphen there may divide a word or belong to it, so the rest of
 * the text is asked how it spells that word, and failing that, whether it divides words at all.
 */
public final class LineJoiner {
    /** The characters that stand for a hyphen at the end of a line. The last is the soft hyphen. */
    private static final String HYPHENS = "-\u2010\u00AD";

    /** Before these words, a hyphen stands for the second part of a compound, as in "pre- and post-war". */
    private static final Set<String> CONJUNCTIONS =
            Set.of("and", "or", "und", "oder", "bzw", "sowie", "och", "eller", "og", "ja", "tai", "és");

    /** Unless the text says otherwise, a hyphen after one of these belongs to the word. */
    private static final Set<String> BEFORE_HYPHEN = Set.of(
            "well", "self", "ill", "long", "short", "high", "low", "half", "full", "all", "non", "one", "two", "three",
            "four", "five", "twenty", "thirty", "forty", "fifty", "old", "so", "peut", "celui", "celle", "ceux", "lui",
            "est", "vingt", "dix");

    private static final Pattern WORD =
            Pattern.compile("(?<![\\p{L}\\p{M}])([\\p{L}\\p{M}]++)(?=-([\\p{L}\\p{M}]++)|)");
    private static final Pattern AT_LINE_END =
            Pattern.compile("(?<![\\p{L}\\p{M}])([\\p{L}\\p{M}]++)[" + HYPHENS + "]\\h*+\\R\\h*+([\\p{L}\\p{M}]++)");

    /** A URL or a path is wrapped after one of these. */
    private static final String ADDRESS_BREAKS = "/.:-_=#?&";

    private static final Pattern ADDRESS = Pattern.compile("https?:|^[(\"“„«»]?(?:/\\w|www\\.)");
    private static final Pattern REST_OF_ADDRESS = Pattern.compile("(?:/|[\\w%~-]++(?:[/)#=]|\\.\\w))");

    /** What takes the place of a line end. */
    public enum Joint {
        /** A space. */
        SPACE,
        /** Nothing. */
        NOTHING,
        /** Nothing, and the hyphen before it goes too. */
        WITHOUT_HYPHEN
    }

    /** How often each word occurs, and each two that a hyphen joins, in lower case. */
    private final Map<String, Integer> counts = new HashMap<>();

    private final boolean dividesWords;

    /** Learns from a text with its line ends. */
    public LineJoiner(String text) {
        List<MatchResult> divided = AT_LINE_END.matcher(text).results().toList();
        if (!divided.isEmpty()) {
            for (Matcher word = WORD.matcher(text.toLowerCase(Locale.ROOT)); word.find(); ) {
                counts.merge(word.group(1), 1, Integer::sum);
                if (word.group(2) != null) {
                    counts.merge(word.group(1) + "-" + word.group(2), 1, Integer::sum);
                }
            }
        }
        dividesWords = divided.stream()
                        .mapToInt(found -> Integer.signum(preference(found.group(1), found.group(2))))
                        .sum()
                >= 0;
    }

    /** Returns how much more often two parts are written as one word than with a hyphen. */
    private int preference(String first, String second) {
        return counts.getOrDefault((first + second).toLowerCase(Locale.ROOT), 0)
                - counts.getOrDefault((first + "-" + second).toLowerCase(Locale.ROOT), 0);
    }

    /** Returns the joint between two lines of a paragraph. Neither is empty, or has white space around it. */
    public Joint between(String line, String next) {
        char last = line.charAt(line.length() - 1);
        if (last == '\u00AD') {
            return Joint.WITHOUT_HYPHEN;
        }
        if (ADDRESS_BREAKS.indexOf(last) >= 0
                && ADDRESS.matcher(line.substring(line.lastIndexOf(' ') + 1)).find()
                && REST_OF_ADDRESS.matcher(next).lookingAt()) {
            return Joint.NOTHING;
        }
        if (HYPHENS.indexOf(last) >= 0
                && line.length() > 1
                && !Character.isWhitespace(line.charAt(line.length() - 2))
                && line.charAt(line.length() - 2) != '-') {
            return atHyphen(line, next);
        }
        return Punctuation.isUnspaced(last) && Punctuation.isUnspaced(next.charAt(0)) ? Joint.NOTHING : Joint.SPACE;
    }

    private Joint atHyphen(String line, String next) {
        int start = line.length() - 1;
        while (start > 0 && isInWord(line.charAt(start - 1))) {
            start--;
        }
        int end = 0;
        while (end < next.length() && isInWord(next.charAt(end))) {
            end++;
        }
        String first = line.substring(start, line.length() - 1);
        String second = next.substring(0, end);
        int preference = first.isEmpty() || second.isEmpty() ? -1 : preference(first, second);
        if (preference != 0) {
            return preference > 0 ? Joint.WITHOUT_HYPHEN : Joint.NOTHING;
        }
        if (CONJUNCTIONS.contains(second)) {
            return Joint.SPACE;
        }
        boolean syllables = first.length() > 1
                && Character.isLowerCase(first.charAt(first.length() - 1))
                && Character.isLowerCase(second.charAt(0));
        return dividesWords && syllables && !BEFORE_HYPHEN.contains(first.toLowerCase(Locale.ROOT))
                ? Joint.WITHOUT_HYPHEN
                : Joint.NOTHING;
    }

    private static boolean isInWord(char c) {
        return Character.isLetter(c) || Character.getType(c) == Character.NON_SPACING_MARK;
    }
}
