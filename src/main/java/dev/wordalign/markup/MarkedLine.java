package dev.wordalign.markup;

import dev.wordalign.io.XmlText;
import dev.wordalign.text.InlineCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringEscapeUtils;

/**
 * A line, separated into plain text and inline codes. It remembers how each character was written, such as an ampersand
 * as an entity, so that it can be written back unchanged.
 */
final class MarkedLine {
    /**
     * The content of these elements is no text, so each is one code. A game engine's style, whose name has a value, is
     * not among them.
     */
    private static final Set<String> OPAQUE = Set.of("bpt", "ept", "script", "style");

    /**
     * These are tags even on their own: the elements of HTML that have no end tag, and the commonest of those that
     * have.
     */
    private static final Set<String> FAMILIAR = Set.of(
            "area", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr", "a", "b", "i",
            "u", "p", "li", "em", "strong", "span");

    private static final Set<String> OPENING = Set.of("bpt", "bx", "sc");
    private static final Set<String> CLOSING = Set.of("ept", "ex", "ec");

    /** No entity's name has one letter, so "R&amp;D;" has none. */
    private static final Pattern CHARACTER =
            Pattern.compile("(?s)&(?:#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|[A-Za-z][\\w.-]{1,30});|.");

    private final StringBuilder text = new StringBuilder();

    /** How each character of the text was written. If a form stands for several chars, the later ones are empty. */
    private final List<String> writtenForms = new ArrayList<>();

    private final List<InlineCode> codes = new ArrayList<>();

    private MarkedLine(List<String> pieces, Predicate<String> isCode) {
        int next = 0;
        while (next < pieces.size()) {
            String piece = pieces.get(next);
            int last = OPAQUE.contains(Tags.name(piece)) && Tags.isStart(piece) && !piece.matches("(?s)<\\w+\\s*=.*")
                    ? Tags.end(pieces, next)
                    : next;
            String whole = String.join("", pieces.subList(next, last + 1));
            if (piece.startsWith("<![")) {
                piece.substring("<![CDATA[".length(), piece.length() - "]]>".length())
                        .codePoints()
                        .mapToObj(Character::toString)
                        .forEach(letter -> add(letter, XmlText.escape(letter)));
            } else if (Tags.isText(piece) || !isCode.test(piece)) {
                CHARACTER.matcher(whole).results().map(MatchResult::group).forEach(this::addWritten);
            } else {
                addCode(piece, whole);
            }
            next = last + 1;
        }
    }

    /** Reads a source, in which every tag is a code. */
    static MarkedLine ofSource(String line) {
        return new MarkedLine(Tags.pieces(line), tag -> true);
    }

    /**
     * Reads a translation. A lone word in angle brackets, such as the name of a key, is text unless the source has such
     * a tag.
     */
    static MarkedLine ofTranslation(String line, MarkedLine source) {
        List<String> pieces = Tags.pieces(line);
        Set<String> known = Stream.concat(
                        source.codes.stream().map(InlineCode::markup),
                        pieces.stream().filter(Tags::isEnd))
                .map(Tags::name)
                .collect(Collectors.toSet());
        return new MarkedLine(
                pieces,
                tag -> !Tags.isStart(tag)
                        || tag.contains("=")
                        || known.contains(Tags.name(tag))
                        || FAMILIAR.contains(Tags.name(tag))
                        || tag.matches("<\\d*>"));
    }

    @SuppressWarnings("deprecation") // Its successor would be one more library.
    private void addWritten(String form) {
        if (form.length() > 2) {
            String meaning = form.equals("&apos;")
                    ? "'"
                    : form.matches("&#(\\d{7}|[xX]\\p{XDigit}{6});") ? form : StringEscapeUtils.unescapeHtml4(form);
            add(meaning.equals(form) ? "\uFFFD" : meaning, form);
        } else {
            boolean endsCdata = form.equals(">") && text.length() >= 2 && text.indexOf("]]", text.length() - 2) >= 0;
            add(form, endsCdata ? "&gt;" : form.equals("&") || form.equals("<") ? XmlText.escape(form) : form);
        }
    }

    private void add(String letters, String form) {
        text.append(letters);
        writtenForms.add(form);
        writtenForms.addAll(Collections.nCopies(letters.length() - 1, ""));
    }

    private void addCode(String tag, String markup) {
        String name = Tags.name(tag);
        boolean opens = Tags.isStart(markup) || (OPENING.contains(name) && !Tags.isEnd(tag));
        InlineCode.Role role = opens
                ? InlineCode.Role.OPENING
                : Tags.isEnd(tag) || CLOSING.contains(name) ? InlineCode.Role.CLOSING : InlineCode.Role.STANDALONE;
        InlineCode code =
                new InlineCode(text.length(), role, Tags.attribute(tag, "rid", "startRef", "i", "id", "x"), markup);
        codes.add(new Code(code, name, "").withTrueRole());
    }

    String text() {
        return text.toString();
    }

    List<InlineCode> codes() {
        return codes;
    }

    /**
     * Returns the text as it was written, with the given codes in place of its own. What XML does not allow in text is
     * escaped.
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
