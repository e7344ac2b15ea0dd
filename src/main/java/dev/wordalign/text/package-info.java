/** Sentence pairs with their tokens, and the sources that they come from. This is API. */
@NullMarked
package dev.wordalign.text;

import org.jspecify.annotations.NullMarked;
