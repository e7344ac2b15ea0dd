/** Carries spans, tags and trees from a sentence to its translation. Each projector learns from a corpus what its own first
 * guesses have in common, which mends what single links get wrong. */
@NullMarked
package dev.wordalign.projection;

import org.jspecify.annotations.NullMarked;
