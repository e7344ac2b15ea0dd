package dev.wordalign.text;

/**
 * A piece of markup in a segment of a translation memory, such as the start of a link. It takes up no room in the text.
 *
 * @param offset where it stands in the segment's text
 * @param role whether it begins or ends a span, or stands alone
 * @param id what it has in common with its other end, and with its counterpart in the translation; may be empty
 * @param markup the code as XML
 */
public record InlineCode(int offset, Role role, String id, String markup) {
    /** What a code does. */
    public enum Role {
        /** Begins a span, which need not end in the same segment. */
        OPENING,
        /** Ends a span. */
        CLOSING,
        /** Stands for something, such as an image or a line break. */
        STANDALONE
    }

    /** Returns this code at another offset. */
    public InlineCode at(int newOffset) {
        return new InlineCode(newOffset, role, id, markup);
    }
}
