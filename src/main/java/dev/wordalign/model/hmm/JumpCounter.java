package dev.wordalign.model.hmm;

/** Receives the expected number of times that each transition is taken. */
@FunctionalInterface
public interface JumpCounter {
    /** Counts a jump out of a state to a given position; the position after the last one is the sentence end. */
    void count(int state, int position, float expected);
}
