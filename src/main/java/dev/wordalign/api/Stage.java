package dev.wordalign.api;

/** One model in the sequence that a {@link Method} trains. Each starts from the tables of the one before. */
public enum Stage {
    /** IBM Model 1: word translation only. */
    MODEL_1("Model 1"),
    /** IBM Model 2: adds absolute positions. */
    MODEL_2("Model 2"),
    /** The hidden Markov model: adds jumps between consecutive links. */
    HMM("HMM"),
    /** IBM Model 3: adds fertility. */
    MODEL_3("Model 3");

    private final String label;

    Stage(String label) {
        this.label = label;
    }

    @Override
    public String toString() {
        return label;
    }
}
