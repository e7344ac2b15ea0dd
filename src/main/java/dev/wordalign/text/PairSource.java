package dev.wordalign.text;

import dev.wordalign.api.Tokenization;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Pairs in order, to train on or to align. {@code Bitext} reads them from files. */
@FunctionalInterface
public interface PairSource {
    /** Returns the source of pairs that you have built. */
    static PairSource of(Iterable<Pair> pairs) {
        return (tokenization, warnings) -> {
            Iterator<Pair> rest = pairs.iterator();
            return () -> rest.hasNext() ? rest.next() : null;
        };
    }

    /**
     * Starts at the first pair.
     *
     * @param tokenization that of the model which the pairs are for; a source follows it unless it knows better
     * @param warnings where to report input that is skipped or in doubt
     */
    Cursor open(Tokenization tokenization, WarningSink warnings);

    /** Returns what messages call the source. */
    default String name() {
        return "the corpus";
    }

    /** One pass over the pairs. It is used by one thread at a time. */
    @FunctionalInterface
    interface Cursor extends AutoCloseable {
        /** Returns the next pair, or null at the end. */
        @Nullable
        Pair next();

        /** Tells whether the next pair could be long in coming, so that the earlier ones must not wait for it. */
        default boolean mayWait() {
            return false;
        }

        @Override
        default void close() {}
    }
}
