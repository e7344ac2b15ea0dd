/** The EM loop that trains every model, and the corpus it runs on in this process. Not API. */
@NullMarked
package dev.wordalign.train;

import org.jspecify.annotations.NullMarked;
