/**
 * The textbook models: IBM Models 1 to 3 (Brown and others 1993) and the HMM (Vogel, Ney and Tillmann 1996), without
 * smoothing. {@link dev.wordalign.model.classic.ClassicParameters} is the place to start reading. Not API.
 */
@NullMarked
package dev.wordalign.model.classic;

import org.jspecify.annotations.NullMarked;
