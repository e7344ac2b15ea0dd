package dev.wordalign.projection;

import java.util.List;

/**
 * The dependencies of a sentence.
 *
 * @param heads for each token the position of its head, from 0, or {@link #ROOT}; in a source, its own position if the head is unknown
 * @param relations for each token the name of its relation to its head
 */
public record Tree(List<Integer> heads, List<String> relations) {
    /** The head of a token that has none. */
    public static final int ROOT = -1;

    /** Checks that the lists fit each other. */
    public Tree {
        int size = heads.size();
        if (relations.size() != size || heads.stream().anyMatch(head -> head < ROOT || head >= size)) {
            throw new IllegalArgumentException("each token needs a relation, and a head in its sentence");
        }
    }
}
