package dev.wordalign.model.hmm;

/** Receives the expected number of times that each transition is taken. */
@FunctionalInterface
public interface JumpCounter {
    /** Counts a jump of generated word j out of a state to a given position. The last is from one sentence's end to the other's. */
    void count(int j, int state, int position, float expected);
}
