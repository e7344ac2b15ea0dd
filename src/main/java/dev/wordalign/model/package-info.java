/**
 * What all alignment models share: the contract between a model and the EM loop, and the counts that pass between
 * them. The models themselves are in the subpackages. Not API.
 */
@NullMarked
package dev.wordalign.model;

import org.jspecify.annotations.NullMarked;
