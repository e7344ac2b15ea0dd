/**
 * The UIMA components, which work on two views named {@code source} and {@code target}. {@link
 * dev.wordalign.uima.WordAlignment} puts them together. This is API.
 */
@NullMarked
package dev.wordalign.uima;

import org.jspecify.annotations.NullMarked;
