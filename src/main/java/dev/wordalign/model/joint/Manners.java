package dev.wordalign.model.joint;

/**
 * What the model has learned about one language, apart from its links. Immutable.
 *
 * @param jumps the jumps between its positions, when it is given
 * @param habits how its words behave
 */
record Manners(Jumps jumps, Habits habits) {
    /** The counts that they are estimated from. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Tally(double[] jumps, double[] habits) {}
}
