package dev.wordalign.markup;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts XML or HTML into tags and text, without changing or losing a character. */
final class Tags {
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_.:-]*+";
    private static final String VALUE = "\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+'|[^\\s\"'<>]++)";

    /**
     * A start tag without its end. As in game engines its name may have a value, and as in React it may be a number or
     * missing.
     */
    private static final String OPEN =
            "<(?:" + NAME + "(?:" + VALUE + ")?+(?:\\s*+[^\\s\"'<>/=]++(?:" + VALUE + ")?+)*+\\s*+|\\d{1,3}+ ?|(?=>))";

    /** A comment, a CDATA section, an instruction, a document type, a tag, or some text. */
    private static final Pattern PIECE = Pattern.compile(
            "(?s)[^<]++|<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|<!DOCTYPE[^\\[>]*+(?:\\[.*?]\\s*)?>|</(?:" + NAME
                    + "|\\d{1,3})?\\s*>|" + OPEN + "/?>|<");

    private static final Pattern NAMED = Pattern.compile("</?(?:[\\w.-]+:)?([\\p{L}\\p{M}\\p{N}_.-]+)");
    private static final Pattern START = Pattern.compile(OPEN + "(?<!/)>");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("\\s(?:xml:)?(" + NAME + ")\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)')");

    private Tags() {}

    static List<String> pieces(String markup) {
        return PIECE.matcher(markup).results().map(MatchResult::group).toList();
    }

    static boolean isText(String piece) {
        return !piece.startsWith("<") || piece.length() == 1 || piece.startsWith("<![");
    }

    /** Tells whether markup is exactly one start tag, and not an empty-element tag such as {@code <br/>}. */
    static boolean isStart(String markup) {
        return START.matcher(markup).matches();
    }

    static boolean isEnd(String markup) {
        return markup.startsWith("</");
    }

    /** Returns the name of the tag that markup begins with, in lower case and without a prefix; or else "". */
    static String name(String markup) {
        Matcher name = NAMED.matcher(markup);
        return name.lookingAt() ? name.group(1).toLowerCase(Locale.ROOT) : "";
    }

    /** Returns the value of the first of the named attributes that a tag has; or else "". */
    static String attribute(String tag, String... names) {
        Map<String, String> all = new HashMap<>();
        ATTRIBUTE
                .matcher(tag)
                .results()
                .forEach(found -> all.putIfAbsent(
                        found.group(1),
                        requireNonNullElse(found.group(2), "") + requireNonNullElse(found.group(3), "")));
        return Stream.of(names)
                .filter(all::containsKey)
                .map(all::get)
                .findFirst()
                .orElse("");
    }

    /**
     * Returns the position of the end tag that matches the start tag at {@code start}, or {@code start} if none does.
     */
    static int end(List<String> pieces, int start) {
        String name = name(pieces.get(start));
        return IntStream.range(start, pieces.size())
                .filter(k -> isEnd(pieces.get(k)) && name(pieces.get(k)).equals(name))
                .findFirst()
                .orElse(start);
    }

    /** Tells whether markup is a comment or a processing instruction. */
    static boolean isAside(String markup) {
        return markup.startsWith("<?") || markup.startsWith("<!--");
    }
}
