package dev.wordalign.sentences;

import dev.wordalign.text.Bead;
import java.util.ArrayList;
import java.util.List;

/**
 * How many sentences a bead with two sides has.
 *
 * @param index its place in {@link #ALL}
 */
record BeadKind(int index, int sources, int targets) {
    /** The most on one side; both together have one more. */
    static final int MOST_SENTENCES = 6;

    static final List<BeadKind> ALL = all();

    private static List<BeadKind> all() {
        List<BeadKind> all = new ArrayList<>();
        for (int sources = 1; sources <= MOST_SENTENCES; sources++) {
            for (int targets = 1; sources + targets <= MOST_SENTENCES + 1; targets++) {
                all.add(new BeadKind(all.size(), sources, targets));
            }
        }
        return List.copyOf(all);
    }

    static BeadKind of(Bead bead) {
        return ALL.stream()
                .filter(kind -> kind.sources == bead.sources() && kind.targets == bead.targets())
                .findFirst()
                .orElseThrow();
    }
}
