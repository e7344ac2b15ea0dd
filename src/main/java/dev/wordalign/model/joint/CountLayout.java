package dev.wordalign.model.joint;

import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.links.Direction;
import dev.wordalign.model.Counts;

/** Where the jumps, cues and habits of each direction's given language lie among the numbered {@link Counts}. */
record CountLayout(Vocabularies vocabularies) {
    int jumps(Direction direction) {
        return direction.ordinal() * Jumps.COUNTS;
    }

    int cues(Direction direction) {
        return 2 * Jumps.COUNTS + direction.ordinal() * Cues.COUNTS;
    }

    int habits(Direction direction) {
        return 2 * (Jumps.COUNTS + Cues.COUNTS) + (direction == Direction.FORWARD ? 0 : habitCounts(Direction.FORWARD));
    }

    Manners.Tally tally(Counts counts, Direction direction) {
        return new Manners.Tally(
                counts.get(jumps(direction), Jumps.COUNTS),
                counts.get(cues(direction), Cues.COUNTS),
                counts.get(habits(direction), habitCounts(direction)));
    }

    int habitCounts(Direction direction) {
        return Habits.COUNTS_PER_WORD * vocabularies.given(direction).size();
    }

    int size() {
        return habits(Direction.REVERSE) + habitCounts(Direction.REVERSE);
    }
}
