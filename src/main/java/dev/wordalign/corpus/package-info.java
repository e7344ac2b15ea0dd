/** Turns sentence pairs into tokens, and tokens into the integers that the models work on. Not API. */
@NullMarked
package dev.wordalign.corpus;

import org.jspecify.annotations.NullMarked;
