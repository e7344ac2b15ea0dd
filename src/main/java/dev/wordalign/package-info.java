/**
 * The Java API without UIMA: a {@link dev.wordalign.Trainer} learns from a source of pairs, such as a {@link
 * dev.wordalign.Bitext}, and gives an {@link dev.wordalign.Aligner}, which turns pairs into {@link
 * dev.wordalign.AlignedPair}s. This is API.
 */
@NullMarked
package dev.wordalign;

import org.jspecify.annotations.NullMarked;
