/** The glossary as the command line and the pipeline write it. Not API. */
@NullMarked
package dev.wordalign.terms.files;

import org.jspecify.annotations.NullMarked;
