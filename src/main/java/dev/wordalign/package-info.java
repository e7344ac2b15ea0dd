/**
 * The Java API without UIMA: a {@link dev.wordalign.Trainer} learns from token lists, and gives an {@link
 * dev.wordalign.Aligner} that aligns pairs and can be saved and loaded. This is API.
 */
@NullMarked
package dev.wordalign;

import org.jspecify.annotations.NullMarked;
