package dev.wordalign.api;

import dev.wordalign.links.Heuristic;
import dev.wordalign.links.LinkChoice;
import java.util.List;
import java.util.Locale;

/** An alignment model together with the stages that train it. */
public enum Method {
    /** Two HMMs trained to agree. The default, and the most accurate. */
    JOINT_HMM(List.of(Stage.MODEL_1, Stage.HMM), List.of(1, 2)),
    /** IBM Model 1. */
    IBM1(List.of(Stage.MODEL_1), List.of(5)),
    /** IBM Model 1 with a fixed preference for the diagonal. */
    IBM1_DIAGONAL(List.of(Stage.MODEL_1), List.of(5)),
    /** IBM Model 2. */
    IBM2(List.of(Stage.MODEL_1, Stage.MODEL_2), List.of(5, 5)),
    /** The HMM of Vogel, Ney and Tillmann (1996). */
    HMM(List.of(Stage.MODEL_1, Stage.HMM), List.of(5, 5)),
    /** IBM Model 3. */
    IBM3(List.of(Stage.MODEL_1, Stage.HMM, Stage.MODEL_3), List.of(5, 5, 3));

    /** The name of the default method. */
    public static final String DEFAULT = "joint-hmm";

    @SuppressWarnings("ImmutableEnumChecker") // From List.of.
    private final List<Stage> stages;

    @SuppressWarnings("ImmutableEnumChecker") // From List.of.
    private final List<Integer> defaultIterations;

    Method(List<Stage> stages, List<Integer> defaultIterations) {
        this.stages = stages;
        this.defaultIterations = defaultIterations;
    }

    /** Returns the stages, first to last. */
    public List<Stage> stages() {
        return stages;
    }

    List<Integer> defaultIterations() {
        return defaultIterations;
    }

    /** Returns the links that this method gives unless others are asked for. */
    public LinkChoice defaultLinks() {
        return this == JOINT_HMM ? LinkChoice.POSTERIOR : new LinkChoice.Symmetrized(Heuristic.GROW_DIAG_FINAL_AND);
    }

    /** Returns the name that the command line uses, such as {@code joint-hmm}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
