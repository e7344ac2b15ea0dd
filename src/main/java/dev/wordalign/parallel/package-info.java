/** Spreads work over threads while keeping its results in order. Not API. */
@NullMarked
package dev.wordalign.parallel;

import org.jspecify.annotations.NullMarked;
