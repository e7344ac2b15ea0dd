package dev.wordalign.model;

import dev.wordalign.api.Method;
import dev.wordalign.api.Tables;
import dev.wordalign.links.Direction;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user knows before training.
 *
 * @param dictionary translations that guide the default method
 * @param tables the tables that a classic method starts from, for the directions that have any
 * @param base a {@code joint-hmm} model to add to
 */
public record Priors(
        List<WordPair> dictionary,
        Map<Direction, Tables> tables,
        @Nullable Model base) {
    /** Returns these priors, or throws {@link IllegalArgumentException} if the method has no use for them. */
    public Priors requireSuitable(Method method) {
        if (method != Method.JOINT_HMM && !dictionary.isEmpty()) {
            throw new IllegalArgumentException("dictionary applies only to joint-hmm, not to " + method);
        }
        if (method == Method.JOINT_HMM && !tables.isEmpty()) {
            throw new IllegalArgumentException("starting tables apply only to the classic methods, not to " + method);
        }
        return this;
    }

    /** A source word and its translation. */
    public record WordPair(String source, String target) {}
}
