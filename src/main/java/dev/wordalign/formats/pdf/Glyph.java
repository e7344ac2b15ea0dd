package dev.wordalign.formats.pdf;

/**
 * A glyph on a page. Lengths are in points.
 *
 * @param start where it begins, in the direction in which the page is read
 * @param baseline the distance of its baseline from the top of the page
 * @param size its font's size, which is also called an em
 */
record Glyph(String text, float start, float end, float baseline, float size, boolean monospaced, boolean bold) {
    boolean isSpace() {
        return text.isBlank() || text.equals("\u00A0");
    }

    /** Returns this glyph on a page that is read from right to left. */
    Glyph mirrored() {
        return new Glyph(text, -end, -start, baseline, size, monospaced, bold);
    }

    /** Returns this glyph, made wider if it ends before a place. */
    Glyph reaching(float place) {
        return new Glyph(text, start, Math.max(end, place), baseline, size, monospaced, bold);
    }
}
