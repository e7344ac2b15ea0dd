package dev.wordalign.model.joint;

/**
 * What the model has learned about one language, apart from its links. Immutable.
 *
 * @param jumps the jumps between its positions, when it is given
 * @param cues what its words say about jumps, when it is generated
 * @param habits how its words behave
 */
record Manners(Jumps jumps, Cues cues, Habits habits) {
    /** The counts that they are estimated from. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Tally(double[] jumps, double[] cues, double[] habits) {}
}
