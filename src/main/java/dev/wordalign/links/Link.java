package dev.wordalign.links;

/**
 * A link between two tokens.
 *
 * @param source the position of the source token, from 0
 * @param target the position of the target token, from 0
 * @param probability the probability that a model gives the link; 1 when it does not come from a model
 */
public record Link(int source, int target, float probability) {}
