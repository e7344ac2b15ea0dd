/** Projects from one file to another: CoNLL-U, and token-and-tag columns. Only {@code AnnotatedBitext} is public. */
@NullMarked
package dev.wordalign.projection.files;

import org.jspecify.annotations.NullMarked;
