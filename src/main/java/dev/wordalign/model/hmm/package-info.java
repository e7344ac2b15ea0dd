/** Inference in the alignment HMM of one sentence pair, and the numeric kernels under it. Not API. */
@NullMarked
package dev.wordalign.model.hmm;

import org.jspecify.annotations.NullMarked;
