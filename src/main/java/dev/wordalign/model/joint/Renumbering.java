package dev.wordalign.model.joint;

import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.links.Direction;
import dev.wordalign.model.PairTable;
import java.util.Arrays;
import java.util.stream.Stream;

/** Carries what was learned under one pair of vocabularies over to larger ones, which number the words differently. */
final class Renumbering {
    private final Vocabularies from;
    private final Vocabularies to;
    /** The new number of each old source word, and of each old target word. */
    private final int[][] numbers;

    Renumbering(Vocabularies from, Vocabularies to) {
        this.from = from;
        this.to = to;
        numbers = Stream.of(Direction.values())
                .map(side -> from.given(side).numbersIn(to.given(side)))
                .toArray(int[][]::new);
    }

    PairTable table(PairTable old) {
        int[] oldRows = new int[to.source().size()];
        Arrays.fill(oldRows, -1);
        for (int row = 0; row < old.rows(); row++) {
            oldRows[numbers[0][row]] = row;
        }
        PairTable.Builder table = new PairTable.Builder(oldRows.length);
        for (int row : oldRows) {
            long[] slots = new long[row < 0 ? 0 : old.end(row) - old.begin(row)];
            Arrays.setAll(
                    slots,
                    k -> (long) numbers[1][old.target(old.begin(row) + k)] << Integer.SIZE | (old.begin(row) + k));
            Arrays.sort(slots);
            for (long slot : slots) {
                table.add((int) (slot >>> Integer.SIZE), old.sum((int) slot), old.squares((int) slot));
            }
            table.endRow();
        }
        return table.build();
    }

    double[] jumpCounts(Direction side, Jumps old) {
        return old.counts(numbers[side.ordinal()]);
    }

    /** Returns the counts of the old words' habits plus those of a new text. */
    double[] habitCounts(Direction side, Habits old, double[] added) {
        return old.plus(
                added,
                from.given(side),
                to.given(side).tokens() - from.given(side).tokens(),
                numbers[side.ordinal()]);
    }
}
