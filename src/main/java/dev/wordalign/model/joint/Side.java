package dev.wordalign.model.joint;

import dev.wordalign.links.Direction;
import dev.wordalign.model.PairTable;
import dev.wordalign.parallel.Workers;
import java.util.List;

/**
 * All that the model knows about one language, as the given side of its direction. Immutable.
 *
 * @param traits its words
 * @param levels its view of the counts on each {@link Level}
 * @param base the dense part of the emissions of its words
 * @param manners what else was learned about it
 */
@SuppressWarnings("ArrayRecordComponent") // Read for every token, and never compared.
record Side(WordTraits traits, Partners[] levels, BaseTable base, Manners manners) {
    /** Derives the source and the target side from the link counts. Each list has the source's item first. */
    static List<Side> both(PairTable links, List<WordTraits> traits, List<Manners> manners, Workers workers) {
        WordTraits source = traits.get(0);
        WordTraits target = traits.get(1);
        List<LevelCounts> counts =
                workers.map(Level.ALL.length, k -> LevelCounts.of(links, source.keys(k), target.keys(k), Level.ALL[k]));
        Affinities affinities = new Affinities(links, source, target);
        return workers.map(2, k -> {
            Partners[] levels = counts.stream()
                    .map(level -> k == 0 ? level.source() : level.target())
                    .toArray(Partners[]::new);
            BaseTable base = new BaseTable(Direction.values()[k], links, affinities, traits, levels);
            return new Side(traits.get(k), levels, base, manners.get(k));
        });
    }

    Jumps jumps() {
        return manners.jumps();
    }

    Cues cues() {
        return manners.cues();
    }

    Habits habits() {
        return manners.habits();
    }
}
