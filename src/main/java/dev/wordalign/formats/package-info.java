/**
 * The optional part that turns HTML, Markdown, DOCX, ODT, EPUB and PDF into blocks of text. Libraries parse the files,
 * and this code says which of their elements are blocks and which are not read. Start at
 * {@link dev.wordalign.formats.LibraryReader}.
 */
@NullMarked
package dev.wordalign.formats;

import org.jspecify.annotations.NullMarked;
