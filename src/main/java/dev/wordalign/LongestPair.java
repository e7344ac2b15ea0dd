package dev.wordalign;

import dev.wordalign.corpus.Piece;
import dev.wordalign.corpus.Unalignable;
import dev.wordalign.io.PairOutOfMemory;
import dev.wordalign.text.Pair;
import org.jspecify.annotations.Nullable;

/** The longest pair of a corpus, which gets the blame if training runs out of memory and it needs much of the heap. */
final class LongestPair {
    /** About what a thread's scratch space takes for each pair of positions. */
    private static final int BYTES_PER_CELL = 40;

    private static final int HEAP_SHARE = 4;

    private @Nullable Pair longest;
    private long position;
    private int length;

    void note(Pair pair, long at, int maxLength) {
        int own = Math.max(pair.source().size(), pair.target().size());
        if (own > length && Unalignable.of(pair, maxLength) == null) {
            longest = pair;
            position = at;
            length = own;
        }
    }

    OutOfMemoryError explain(OutOfMemoryError error) {
        long side = Math.min(length, Piece.LONGEST_WHOLE);
        boolean large = BYTES_PER_CELL * side * side > Runtime.getRuntime().maxMemory() / HEAP_SHARE;
        return longest != null && large ? new PairOutOfMemory(longest, position, error) : error;
    }
}
