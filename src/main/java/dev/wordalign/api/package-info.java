/** The settings, results and callbacks of the Java API. This is API. */
@NullMarked
package dev.wordalign.api;

import org.jspecify.annotations.NullMarked;
