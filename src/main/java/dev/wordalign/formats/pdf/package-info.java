/**
 * Rebuilds the blocks of a PDF file, which holds only glyphs and their places: glyphs become lines, the margins and the
 * footnotes are taken out, and lines become blocks. Start at {@link dev.wordalign.formats.pdf.PdfReader}.
 */
@NullMarked
package dev.wordalign.formats.pdf;

import org.jspecify.annotations.NullMarked;
