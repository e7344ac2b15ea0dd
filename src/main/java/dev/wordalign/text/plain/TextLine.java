package dev.wordalign.text.plain;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A line of a text.
 *
 * @param begin the offset of its first character
 * @param end the offset of its line end
 * @param content what it holds, without white space around it
 */
record TextLine(int begin, int end, String content) {
    private static final Pattern LINE = Pattern.compile("([^\r\n\f]*+)(?:\r\n|[\r\n\f]|\\z)");

    /** Returns all lines, blank ones too. A form feed ends a line as well. */
    static List<TextLine> of(String text) {
        return LINE.matcher(text)
                .results()
                .map(line ->
                        new TextLine(line.start(), line.end(1), line.group(1).strip()))
                .toList();
    }

    boolean isBlank() {
        return content.isEmpty();
    }
}
