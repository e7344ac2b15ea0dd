package dev.wordalign.model;

import dev.wordalign.corpus.Vocabularies;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finished counts of word pairs: a row for each source word, and in it a slot for each of its target words, in
 * ascending order. A slot holds the sum of the amounts counted for the pair, and the sum of their squares.
 */
public final class PairTable implements Serializable {
    private static final long serialVersionUID = 1;

    private final int[] starts;
    private final int[] targets;
    private final float[] sums;
    private final float[] squares;

    PairTable(int[] starts, int[] targets, float[] sums, float[] squares) {
        this.starts = starts;
        this.targets = targets;
        this.sums = sums;
        this.squares = squares;
    }

    /** Reads what {@link #write} wrote, for the words of these vocabularies. */
    public static PairTable read(ArrayReader in, Vocabularies words) {
        int[] starts = in.ints();
        int[] targets = in.ints();
        ArrayReader.require(starts.length == words.source().size() + 1 && starts[0] == 0, "number of rows");
        PairTable table = new PairTable(starts, targets, in.weights(targets.length), in.weights(targets.length));
        for (int source = 0; source < table.rows(); source++) {
            ArrayReader.require(table.begin(source) <= table.end(source) && table.end(source) <= table.size(), "row");
            for (int slot = table.begin(source); slot < table.end(source); slot++) {
                int least = slot == table.begin(source) ? 0 : targets[slot - 1] + 1;
                ArrayReader.require(
                        targets[slot] >= least && targets[slot] < words.target().size(), "word pair");
            }
        }
        return table;
    }

    /** Writes the table. */
    public void write(ArrayWriter out) {
        out.ints(starts).ints(targets).floats(sums).floats(squares);
    }

    /** Returns the table that has the rows of the parts, one part after the other. */
    public static PairTable concatenate(List<PairTable> parts) {
        int size = parts.stream().mapToInt(PairTable::size).sum();
        int rows = parts.stream().mapToInt(PairTable::rows).sum();
        PairTable whole = new PairTable(new int[rows + 1], new int[size], new float[size], new float[size]);
        int row = 0;
        for (PairTable part : parts) {
            int offset = whole.starts[row];
            System.arraycopy(part.targets, 0, whole.targets, offset, part.size());
            System.arraycopy(part.sums, 0, whole.sums, offset, part.size());
            System.arraycopy(part.squares, 0, whole.squares, offset, part.size());
            for (int k = 0; k < part.rows(); k++) {
                whole.starts[++row] = offset + part.end(k);
            }
        }
        return whole;
    }

    /** Returns this table with each amount multiplied, less the slots whose sum is then no more than a bound. */
    public PairTable scaled(float factor, float least) {
        Builder scaled = new Builder(rows(), (int) IntStream.range(0, size())
                .filter(slot -> sums[slot] * factor > least)
                .count());
        for (int source = 0; source < rows(); source++) {
            for (int slot = begin(source); slot < end(source); slot++) {
                if (sums[slot] * factor > least) {
                    scaled.add(targets[slot], sums[slot] * factor, squares[slot] * factor * factor);
                }
            }
            scaled.endRow();
        }
        return scaled.build();
    }

    /** Returns the sum of this table and another with the same rows. */
    public PairTable plus(PairTable other) {
        if (size() == 0 || other.size() == 0) {
            return size() == 0 ? other : this;
        }
        Builder sum = new Builder(rows(), size() + other.size());
        for (int source = 0; source < rows(); source++) {
            int own = begin(source);
            int slot = other.begin(source);
            while (own < end(source) || slot < other.end(source)) {
                int target = Math.min(
                        own < end(source) ? targets[own] : Integer.MAX_VALUE,
                        slot < other.end(source) ? other.targets[slot] : Integer.MAX_VALUE);
                boolean here = own < end(source) && targets[own] == target;
                boolean there = slot < other.end(source) && other.targets[slot] == target;
                sum.add(
                        target,
                        (here ? sums[own] : 0) + (there ? other.sums[slot] : 0),
                        (here ? squares[own++] : 0) + (there ? other.squares[slot++] : 0));
            }
            sum.endRow();
        }
        return sum.build();
    }

    /** Returns the number of rows. */
    public int rows() {
        return starts.length - 1;
    }

    /** Returns the number of slots. */
    public int size() {
        return targets.length;
    }

    /** Returns the first slot of a source word. */
    public int begin(int source) {
        return starts[source];
    }

    /** Returns the slot after the last of a source word. */
    public int end(int source) {
        return starts[source + 1];
    }

    /** Returns the slot of a word pair, or a negative number. */
    public int find(int source, int target) {
        return Arrays.binarySearch(targets, begin(source), end(source), target);
    }

    /** Returns a slot's target word. */
    public int target(int slot) {
        return targets[slot];
    }

    /** Returns a slot's sum. */
    public float sum(int slot) {
        return sums[slot];
    }

    /** Returns a slot's sum of squares. */
    public float squares(int slot) {
        return squares[slot];
    }

    void set(int slot, int target, double sum, double sumOfSquares) {
        targets[slot] = target;
        sums[slot] = (float) sum;
        squares[slot] = (float) sumOfSquares;
    }

    /** Builds a table row by row. */
    public static final class Builder {
        private final int[] starts;
        private PairTable room;
        private int row;
        private int size;

        /** Creates a builder for this many rows. */
        public Builder(int rows) {
            this(rows, 0);
        }

        private Builder(int rows, int slots) {
            starts = new int[rows + 1];
            room = new PairTable(starts, new int[slots], new float[slots], new float[slots]);
        }

        /** Adds a slot to the current row. */
        public void add(int target, double sum, double squares) {
            if (size == room.size()) {
                room = resized(size + size / 2 + 64);
            }
            room.set(size++, target, sum, squares);
        }

        /** Moves on to the next row. */
        public void endRow() {
            starts[++row] = size;
        }

        /** Returns the table, once every row has ended. */
        public PairTable build() {
            return size == room.size() ? room : resized(size);
        }

        private PairTable resized(int slots) {
            return new PairTable(
                    starts,
                    Arrays.copyOf(room.targets, slots),
                    Arrays.copyOf(room.sums, slots),
                    Arrays.copyOf(room.squares, slots));
        }
    }
}
