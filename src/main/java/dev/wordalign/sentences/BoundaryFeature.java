package dev.wordalign.sentences;

import dev.wordalign.text.Layout;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that the text shows at the boundary after a sentence. It is evidence of whether a bead ends there, and at
 * which boundary of the other document.
 */
enum BoundaryFeature {
    /** Whether a paragraph ends. */
    PARAGRAPH(2),
    /** The mark that the sentence ends in. */
    ENDING(7),
    /** What the next sentence begins with. */
    OPENING(4),

    /**
     * The kind of block that ends: 0 for none, and then each {@link Layout.Kind}. It is used only if a document has
     * blocks.
     */
    BLOCK(1 + Layout.Kind.values().length);

    static final BoundaryFeature[] ALL = values();

    private static final List<Pattern> ENDINGS = Stream.of(
                    "[\\p{Pf}\\p{Pi}\"'」』]", "[?？؟]", "[!！]", "[;；,，]", "[:：]", "[.。…।۔։]")
            .map(Pattern::compile)
            .toList();
    private static final List<Pattern> OPENINGS = Stream.of("[\\p{Pf}\\p{Pi}\\p{Pd}\"'„「『]", "\\p{Ll}", "\\p{L}")
            .map(Pattern::compile)
            .toList();

    /** The number of values, which count from 0. */
    final int values;

    BoundaryFeature(int values) {
        this.values = values;
    }

    /** Returns the value between two sentences, given the kind of block that ends there, if one does. */
    int of(String before, String after, Layout.@Nullable Kind ended) {
        return switch (this) {
            case PARAGRAPH -> ended == null ? 0 : 1;
            case BLOCK -> ended == null ? 0 : 1 + ended.ordinal();
            case ENDING -> first(ENDINGS, before.substring(before.length() - 1));
            case OPENING -> first(OPENINGS, after.isEmpty() ? "A" : after.substring(0, 1));
        };
    }

    /** Tells whether any value but 0 means that a paragraph ends. */
    boolean marksParagraphs() {
        return this == PARAGRAPH || this == BLOCK;
    }

    private static int first(List<Pattern> classes, String character) {
        int value = 0;
        while (value < classes.size() && !classes.get(value).matcher(character).matches()) {
            value++;
        }
        return value;
    }
}
