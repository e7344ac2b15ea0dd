package dev.wordalign.io;

import dev.wordalign.text.Pair;

/** Memory has run out on a pair. The message names the pair and its lengths. */
public final class PairOutOfMemory extends OutOfMemoryError {
    private static final long serialVersionUID = 1;

    /** Creates the error for the pair at a position of its source. */
    public PairOutOfMemory(Pair pair, long position, OutOfMemoryError cause) {
        super(pair.name(position) + ": out of memory on a pair of "
                + pair.source().size() + " and " + pair.target().size() + " tokens");
        initCause(cause);
    }
}
