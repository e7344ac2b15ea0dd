package dev.wordalign.markup;

import dev.wordalign.text.InlineCode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An inline code, with what a format knows of it.
 *
 * @param name its element's name
 * @param nativeCode the markup that it stands for, or an empty string
 */
record Code(InlineCode inline, String name, String nativeCode) {
    /** Angular writes the two ends of an element as {@code x} placeholders, with ids of this form. */
    private static final Pattern ANGULAR = Pattern.compile("(START|CLOSE)_(.+?)(?:_\\d+)?");

    /** A comment or an instruction with a word or a slash that may make it one end of something. */
    private static final Pattern ASIDE =
            Pattern.compile("(?is)<(?:\\?|!--)\\s*+(/?[\\w:.-]++(?:\\s++/?[\\w:.-]++(?!=))?).*");

    private static final Pattern CLOSING_WORD = Pattern.compile("(?i)/|(?<![a-z])(?:end|close|stop)(?![a-z])");
    private static final Pattern OPENING_WORD = Pattern.compile("(?i)(?<![a-z])(?:start|begin|open)(?![a-z])");

    /**
     * Returns the code. If it stands alone in its format but is really one end of an element, it gets that role, and an
     * id for both ends.
     */
    InlineCode withTrueRole() {
        boolean alone = inline.role() == InlineCode.Role.STANDALONE;
        Matcher angular = ANGULAR.matcher(inline.id());
        if (alone && angular.matches()) {
            return as(angular.group(1).equals("START"), angular.group(2));
        }
        Matcher aside = ASIDE.matcher(inline.markup());
        if (aside.matches()) {
            String rest = OPENING_WORD
                    .matcher(CLOSING_WORD.matcher(aside.group(1)).replaceAll(""))
                    .replaceAll("");
            return as(!CLOSING_WORD.matcher(aside.group(1)).find(), "<?" + rest.replaceAll("[\\W_]", ""));
        }
        String tag = nativeCode.strip();
        if ((alone || name.equals("it")) && Tags.pieces(tag).size() == 1 && (Tags.isStart(tag) || Tags.isEnd(tag))) {
            return as(Tags.isStart(tag), "<" + Tags.name(tag));
        }
        // A group of RTF.
        return alone && (tag.equals("}") || (tag.startsWith("{\\") && !tag.contains("}")))
                ? as(!tag.equals("}"), "{")
                : inline;
    }

    private InlineCode as(boolean opening, String id) {
        return new InlineCode(
                inline.offset(), opening ? InlineCode.Role.OPENING : InlineCode.Role.CLOSING, id, inline.markup());
    }
}
