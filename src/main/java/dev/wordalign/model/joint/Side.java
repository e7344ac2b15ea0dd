package dev.wordalign.model.joint;

/**
 * All that the model knows about one language, as the given side of its direction. Immutable.
 *
 * @param language its words
 * @param levels its view of the counts on each {@link Level}
 * @param base the dense part of the emissions of its words
 * @param jumps the jumps between its positions
 * @param habits how its words behave
 */
@SuppressWarnings("ArrayRecordComponent") // Read for every token, and never compared.
record Side(Language language, Partners[] levels, BaseTable base, Jumps jumps, Habits habits) {}
