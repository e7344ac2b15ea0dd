/** Finds which sentences of two documents translate which. Rounds of alignment, each by dynamic programming in a band, take turns
 * with training the word model on what the last one found. */
@NullMarked
package dev.wordalign.sentences;

import org.jspecify.annotations.NullMarked;
