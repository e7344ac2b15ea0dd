package dev.wordalign.text;

import java.net.URI;
import java.util.List;

/**
 * A document and its translation.
 *
 * @param name what messages and output files call them
 * @param source the document
 * @param target its translation
 * @param origins the source's and the target's file, or nothing
 */
public record DocumentPair(String name, Document source, Document target, List<URI> origins) {
    /** Creates a pair that comes from no file. */
    public DocumentPair(String name, Document source, Document target) {
        this(name, source, target, List.of());
    }

    /** Returns a name without {@code .txt} and a compression's ending, for files that are made from its document. */
    public static String stem(String name) {
        return name.replaceFirst("(?i)(?<=[^/])(\\.txt)?(\\.(gz|xz|bz2|zst))?$", "");
    }
}
