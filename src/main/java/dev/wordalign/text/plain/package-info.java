/**
 * Reads plain text as people and converters write it: finds its paragraphs, and what is no part of its running text,
 * such as page numbers, the borders of tables and the hyphens at line ends. Start at
 * {@link dev.wordalign.text.plain.PlainText}.
 */
@NullMarked
package dev.wordalign.text.plain;

import org.jspecify.annotations.NullMarked;
