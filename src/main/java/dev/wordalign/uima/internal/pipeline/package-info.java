/** Takes descriptions of pipelines apart, and runs them in stages. Not API. */
@NullMarked
package dev.wordalign.uima.internal.pipeline;

import org.jspecify.annotations.NullMarked;
