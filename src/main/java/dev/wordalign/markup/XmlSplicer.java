package dev.wordalign.markup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Copies the content of an XML element as it is written, and inserts markup between the characters that it stands for.
 */
final class XmlSplicer {
    private static final String CDATA = "<![CDATA[";
    private static final String CDATA_END = "]]>";

    /** One character as a reference, or as the references to its two surrogates. */
    private static final Pattern REFERENCE = Pattern.compile(
            "&(?:#(?:x[dD][89abAB]\\p{XDigit}{2}|5[56]\\d{3});&(?=#(?:x[dD]|5[67])))?#?[\\w.:-]{1,40};");

    private final String written;
    private final String text;
    private final StringBuilder out = new StringBuilder();
    private int position;
    private int offset;
    private boolean inCdata;

    /** Takes the content as it is written, and the text that the parser has found in it. */
    XmlSplicer(String written, String text) {
        this.written = written;
        this.text = text;
    }

    /** Copies what stands for the text up to an offset. */
    void copyUpTo(int end) throws Task.Conflict {
        while (offset < end) {
            if (!copyWhatIsNoText()) {
                copyCharacter();
            }
        }
    }

    private boolean copyWhatIsNoText() {
        int from = position;
        if (written.startsWith(inCdata ? CDATA_END : CDATA, position)) {
            copy(position + (inCdata ? CDATA_END : CDATA).length());
            inCdata = !inCdata;
        } else if (!inCdata && (written.startsWith("<!--", position) || written.startsWith("<?", position))) {
            String end = written.startsWith("<?", position) ? "?>" : "-->";
            copy(Math.max(position, written.indexOf(end, position) + end.length()));
        }
        return position > from;
    }

    private void copyCharacter() throws Task.Conflict {
        int character = text.codePointAt(offset);
        Matcher reference = REFERENCE.matcher(written).region(position, written.length());
        if (!inCdata && reference.lookingAt()) {
            copy(reference.end());
        } else if (written.startsWith("\r\n", position)) {
            copy(position + 2);
        } else if (position < written.length()
                && (written.codePointAt(position) == character || written.charAt(position) < ' ')) {
            copy(position + Character.charCount(written.codePointAt(position)));
        } else {
            throw unknownEntity();
        }
        offset += Character.charCount(character);
    }

    /** Copies the tag that comes next. */
    void copyTag(String markup) throws Task.Conflict {
        while (inCdata || !written.startsWith(markup, position)) {
            if (!copyWhatIsNoText()) {
                throw unknownEntity();
            }
        }
        copy(position + markup.length());
    }

    /** Inserts markup, for which a CDATA section is interrupted. */
    void insert(String markup) throws Task.Conflict {
        if (!markup.startsWith("<") || !markup.endsWith(">")) {
            throw unknownEntity();
        }
        if (inCdata && written.startsWith(CDATA_END, position)) {
            copyWhatIsNoText();
        }
        out.append(inCdata ? CDATA_END + markup + CDATA : markup);
    }

    /** Copies the rest, and returns all. */
    String finish() throws Task.Conflict {
        copyUpTo(text.length());
        return out.append(written, position, written.length()).toString();
    }

    private void copy(int end) {
        out.append(written, position, end);
        position = end;
    }

    private static Task.Conflict unknownEntity() {
        return new Task.Conflict("the segment is in several parts, or uses an entity of the file's own");
    }
}
