/** Draws a glossary of words and phrases from aligned pairs. It needs no word list: which words are function words is
 * read off the text. */
@NullMarked
package dev.wordalign.terms;

import org.jspecify.annotations.NullMarked;
