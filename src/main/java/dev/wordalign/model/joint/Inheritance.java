package dev.wordalign.model.joint;

import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.links.Direction;
import dev.wordalign.model.PairTable;
import java.util.List;
import java.util.function.BiFunction;

/** The counts that every M-step starts from: those of a base model, or none. Immutable. */
final class Inheritance {
    private final Vocabularies vocabularies;
    private final PairTable links;
    /** Adds what is inherited to a side's new counts. */
    private final BiFunction<Direction, Manners.Tally, Manners.Tally> adder;

    /** Inherits nothing. */
    Inheritance(Vocabularies vocabularies) {
        this.vocabularies = vocabularies;
        links = new PairTable.Builder(vocabularies.source().size()).build();
        adder = (side, counted) -> counted;
    }

    /** Inherits a base model's link counts, and the manners of its two sides. */
    Inheritance(Vocabularies vocabularies, Renumbering renumbering, PairTable oldLinks, List<Side> oldSides) {
        this.vocabularies = vocabularies;
        links = renumbering.table(oldLinks);
        List<Manners> old = oldSides.stream().map(Side::manners).toList();
        adder = (side, counted) -> renumbering.plus(side, old.get(side.ordinal()), counted);
    }

    boolean isEmpty() {
        return links.size() == 0;
    }

    PairTable links(PairTable counted) {
        return links.plus(counted);
    }

    /** Estimates a side's manners from the inherited counts and new ones. */
    Manners manners(Direction side, Manners.Tally counted) {
        Manners.Tally tally = adder.apply(side, counted);
        return new Manners(
                Jumps.estimate(tally.jumps()),
                Cues.estimate(tally.cues()),
                Habits.estimate(tally.habits(), vocabularies.given(side)));
    }
}
