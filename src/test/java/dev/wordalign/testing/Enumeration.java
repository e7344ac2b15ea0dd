package dev.wordalign.testing;

import java.util.List;
import java.util.stream.IntStream;

/** Brute force over every alignment of a small pair. */
public final class Enumeration {
    private Enumeration() {}

    /** Returns every way for m words to choose among the given positions below l and NULL, which is −1. */
    public static List<int[]> alignments(int l, int m) {
        return IntStream.range(0, (int) Math.pow(l + 1, m))
                .mapToObj(code -> IntStream.range(0, m)
                        .map(j -> code / (int) Math.pow(l + 1, j) % (l + 1) - 1)
                        .toArray())
                .toList();
    }
}
