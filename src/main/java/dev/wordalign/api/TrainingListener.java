package dev.wordalign.api;

/** Follows a training run. Calls come one at a time, though not always from the same thread. */
@FunctionalInterface
public interface TrainingListener {
    /** Called before the first iteration, with the number of pairs that were added, those left out included. */
    default void started(long pairs) {}

    /** Called if there is a dictionary, with how many of its distinct entries have both their words in the corpus. */
    default void dictionaryMatched(int matched, int entries) {}

    /** Called after each iteration. */
    void iterationEnded(Iteration iteration);

    /** Called often, with the share of the planned iterations that is done, from 0 to 1. */
    default void progressed(double share) {}

    /** Called after learning from gold links has helped. If it has not, that is a warning. */
    default void learned(GoldReport report) {}

    /** Called for input that training leaves out, such as a pair with an empty side. */
    default void warned(String message) {}
}
