/** A small neural network that decides each candidate link, and its training on gold links. It knows nothing of what its
 * features mean. */
@NullMarked
package dev.wordalign.model.network;

import org.jspecify.annotations.NullMarked;
