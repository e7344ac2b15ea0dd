package dev.wordalign.markup;

import dev.wordalign.io.XmlText;
import dev.wordalign.text.InlineCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringEscapeUtils;

/**
 * A line, or the content of an XML element, separated into plain text and inline codes. It remembers how each character
 * was written, such as {@code &amp;} for an ampersand, so that it can be written back unchanged.
 */
final class MarkedText {
    /**
     * The kind of markup. It decides which elements contain native code, that is, markup of the original document. Such
     * an element is one code, and its content is not text.
     */
    enum Dialect {
        /** Any XML or HTML. Here {@code ph} is not native code, because DITA uses it for a phrase of text. */
        LINES(Set.of("bpt", "ept")),
        /** TMX and XLIFF. */
        MEMORY(Set.of("bpt", "ept", "it", "ph", "ut"));

        private final Set<String> nativeCodeElements;

        Dialect(Set<String> nativeCodeElements) {
            this.nativeCodeElements = nativeCodeElements;
        }
    }

    private static final Set<String> OPENING = Set.of("bpt", "bx", "sc");
    private static final Set<String> CLOSING = Set.of("ept", "ex", "ec");

    /** Angular writes the two ends of an element as {@code x} placeholders, with ids of this form. */
    private static final Pattern ANGULAR = Pattern.compile("(START|CLOSE)_(.+?)(?:_\\d+)?");

    private static final Pattern CHARACTER =
            Pattern.compile("(?s)&(?:#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|[A-Za-z][\\w.-]{0,30});|.");

    private final StringBuilder text = new StringBuilder();

    /** How each character of the text was written. If a form stands for several chars, the later ones are empty. */
    private final List<String> writtenForms = new ArrayList<>();

    private final List<InlineCode> codes = new ArrayList<>();

    /** Reads the result of {@link Tags#pieces}. A tag for which {@code isCode} is false is treated as text. */
    MarkedText(List<String> pieces, Dialect dialect, Predicate<String> isCode) {
        int next = 0;
        while (next < pieces.size()) {
            String piece = pieces.get(next);
            int last = dialect.nativeCodeElements.contains(Tags.name(piece)) && Tags.isStart(piece)
                    ? Tags.end(pieces, next)
                    : next;
            if (piece.startsWith("<![")) {
                piece.substring("<![CDATA[".length(), piece.length() - "]]>".length())
                        .codePoints()
                        .mapToObj(Character::toString)
                        .forEach(letter -> add(letter, XmlText.escape(letter)));
            } else if (Tags.isText(piece) || !isCode.test(piece)) {
                CHARACTER
                        .matcher(String.join("", pieces.subList(next, last + 1)))
                        .results()
                        .map(MatchResult::group)
                        .forEach(this::addWritten);
            } else {
                add(piece, pieces.subList(next, last + 1));
            }
            next = last + 1;
        }
    }

    @SuppressWarnings("deprecation") // Its successor would be one more library.
    private void addWritten(String form) {
        if (form.length() > 2) {
            String meaning = form.equals("&apos;")
                    ? "'"
                    : form.matches("&#(\\d{7}|[xX]\\p{XDigit}{6});") ? form : StringEscapeUtils.unescapeHtml4(form);
            add(meaning.equals(form) ? "\uFFFD" : meaning, form);
        } else {
            add(form, form.equals("&") || form.equals("<") ? XmlText.escape(form) : form);
        }
    }

    private void add(String letters, String form) {
        text.append(letters);
        writtenForms.add(form);
        writtenForms.addAll(Collections.nCopies(letters.length() - 1, ""));
    }

    private void add(String tag, List<String> pieces) {
        String markup = String.join("", pieces);
        String name = Tags.name(tag);
        String id = Tags.attribute(tag, "rid", "startRef", "i", "id", "x");
        Matcher angular = ANGULAR.matcher(id);
        if (name.equals("x") && angular.matches()) {
            name = angular.group(1).equals("START") ? "bx" : "ex";
            id = angular.group(2);
        }
        boolean opens = Tags.isStart(markup) || (OPENING.contains(name) && !Tags.isEnd(tag));
        InlineCode.Role role = opens
                ? InlineCode.Role.OPENING
                : Tags.isEnd(tag) || CLOSING.contains(name) ? InlineCode.Role.CLOSING : InlineCode.Role.STANDALONE;
        codes.add(new InlineCode(text.length(), role, id, markup));
    }

    String text() {
        return text.toString();
    }

    List<InlineCode> codes() {
        return codes;
    }

    /**
     * Returns the text as it was written, with the given codes in place of its own. A bare {@code &} or {@code <} is
     * escaped, and a CDATA section becomes escaped text.
     */
    String with(List<InlineCode> others) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        for (InlineCode code : others) {
            writtenForms.subList(at, code.offset()).forEach(out::append);
            out.append(code.markup());
            at = code.offset();
        }
        writtenForms.subList(at, writtenForms.size()).forEach(out::append);
        return out.toString();
    }
}
