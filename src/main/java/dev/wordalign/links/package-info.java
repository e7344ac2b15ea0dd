/** Sets of links between the tokens of a sentence pair, with their symmetrization and evaluation. This is API. */
@NullMarked
package dev.wordalign.links;

import org.jspecify.annotations.NullMarked;
