package dev.wordalign.model.joint;

import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.links.Direction;
import dev.wordalign.model.PairTable;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The counts that every M-step starts from: those of a base model, or none. Immutable. */
final class Inheritance {
    private final Vocabularies vocabularies;
    private final PairTable links;
    private final List<double[]> jumps;
    private final BiFunction<Direction, double[], double[]> habits;

    /** Inherits nothing. */
    Inheritance(Vocabularies vocabularies) {
        this.vocabularies = vocabularies;
        links = new PairTable.Builder(vocabularies.source().size()).build();
        jumps = List.of(new double[Jumps.COUNTS], new double[Jumps.COUNTS]);
        habits = (side, counts) -> counts;
    }

    /** Inherits a base model's link counts, and the jumps and habits of its two sides. */
    Inheritance(Vocabularies vocabularies, Renumbering renumbering, PairTable oldLinks, List<Side> oldSides) {
        this.vocabularies = vocabularies;
        links = renumbering.table(oldLinks);
        jumps = Stream.of(Direction.values())
                .map(side -> renumbering.jumpCounts(
                        side, oldSides.get(side.ordinal()).jumps()))
                .toList();
        List<Habits> old = oldSides.stream().map(Side::habits).toList();
        habits = (side, counts) -> renumbering.habitCounts(side, old.get(side.ordinal()), counts);
    }

    boolean isEmpty() {
        return links.size() == 0;
    }

    PairTable links(PairTable counted) {
        return links.plus(counted);
    }

    /** Estimates each side's jumps from the inherited counts and new ones. */
    List<Jumps> jumps(Function<Direction, double[]> counted) {
        return Stream.of(Direction.values())
                .map(side -> {
                    double[] counts = counted.apply(side);
                    Arrays.setAll(counts, at -> counts[at] + jumps.get(side.ordinal())[at]);
                    return Jumps.estimate(counts);
                })
                .toList();
    }

    /** Does the same for its habits. */
    List<Habits> habits(Function<Direction, double[]> counted) {
        return Stream.of(Direction.values())
                .map(side -> Habits.estimate(habits.apply(side, counted.apply(side)), vocabularies.given(side)))
                .toList();
    }
}
