package dev.wordalign.markup;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of the file that is being written.
 *
 * @param before the text to write first
 * @param task the translation that follows, or null
 * @param original the translation as it is written if it lacks no code
 * @param untouched the translation exactly as it was, for when it cannot get its codes
 * @param after the text to write last
 */
record Unit(String before, @Nullable Task task, String original, String untouched, String after) {
    /** Returns a unit that only copies text to the output. */
    static Unit of(String text) {
        return new Unit(text, null, "", "", "");
    }
}
