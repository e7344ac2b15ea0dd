package dev.wordalign.links;

import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The links of one sentence pair: immutable, without repeats, sorted by source position and then by target position.
 * Two sets are equal when they join the same positions, whatever their probabilities.
 */
public final class Links implements Iterable<Link> {
    /** The set without links. */
    public static final Links NONE = new Links(new long[0], new float[0]);

    private final long[] cells;
    private final float[] probabilities;

    private Links(long[] cells, float[] probabilities) {
        this.cells = cells;
        this.probabilities = probabilities;
    }

    /** Returns a builder that takes links in any order. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the number of links. */
    public int size() {
        return cells.length;
    }

    /** Returns the link with the given rank in sorted order. */
    public Link get(int rank) {
        return new Link((int) (cells[rank] >>> Integer.SIZE), (int) cells[rank], probabilities[rank]);
    }

    /** Tells whether the two positions are linked. */
    public boolean contains(int source, int target) {
        return rankOf(source, target) >= 0;
    }

    /** Returns the probability of the link between two positions, or 0 if they are not linked. */
    public float probability(int source, int target) {
        int rank = rankOf(source, target);
        return rank < 0 ? 0 : probabilities[rank];
    }

    /** Returns the rank of a link, or a negative number if it is not in the set. */
    int rankOf(int source, int target) {
        return source < 0 || target < 0 ? -1 : Arrays.binarySearch(cells, cell(source, target));
    }

    private static long cell(int source, int target) {
        return (long) source << Integer.SIZE | target;
    }

    @Override
    public Iterator<Link> iterator() {
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < size();
            }

            @Override
            public Link next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return get(next++);
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Links links && Arrays.equals(cells, links.cells);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(cells);
    }

    /** Returns the links in Pharaoh notation, such as {@code 0-0 1-2}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(6 * cells.length);
        for (long cell : cells) {
            if (!text.isEmpty()) {
                text.append(' ');
            }
            text.append((int) (cell >>> Integer.SIZE)).append('-').append((int) cell);
        }
        return text.toString();
    }

    /** Gathers links. A link that is added twice keeps its first probability. */
    public static final class Builder {
        private long[] cells = new long[32];
        private float[] probabilities = new float[32];
        private int size;
        private boolean sorted = true;

        private Builder() {}

        /** Adds a link with probability 1. */
        public Builder add(int source, int target) {
            return add(source, target, 1);
        }

        /** Adds a link. */
        public Builder add(Link link) {
            return add(link.source(), link.target(), link.probability());
        }

        /** Adds a link between two positions, neither of which may be negative. */
        public Builder add(int source, int target, float probability) {
            if (source < 0 || target < 0) {
                throw new IllegalArgumentException("negative position in link " + source + "-" + target);
            }
            if (size == cells.length) {
                cells = Arrays.copyOf(cells, 2 * size);
                probabilities = Arrays.copyOf(probabilities, 2 * size);
            }
            cells[size] = cell(source, target);
            probabilities[size] = probability;
            sorted &= size == 0 || cells[size - 1] < cells[size];
            size++;
            return this;
        }

        /** Returns the links added so far. */
        public Links build() {
            if (sorted) {
                return new Links(Arrays.copyOf(cells, size), Arrays.copyOf(probabilities, size));
            }
            long[] ordered = Arrays.copyOf(cells, size);
            Arrays.sort(ordered);
            int distinct = 0;
            for (long cell : ordered) {
                if (distinct == 0 || ordered[distinct - 1] != cell) {
                    ordered[distinct++] = cell;
                }
            }
            Links links = new Links(Arrays.copyOf(ordered, distinct), new float[distinct]);
            for (int k = size - 1; k >= 0; k--) {
                links.probabilities[Arrays.binarySearch(links.cells, cells[k])] = probabilities[k];
            }
            return links;
        }
    }
}
