package dev.wordalign.model.joint;

import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.corpus.Vocabulary;
import dev.wordalign.model.PairTable;
import dev.wordalign.model.Priors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A user's dictionary, as counts that are added to the learned ones in every iteration. */
final class DictionaryPrior {
    /**
     * What the entries of a word count together. Their sum of squares is 0, so leaving one out takes nothing away. It
     * settles the translation of a rare word, and is outvoted by the corpus for a frequent one.
     */
    private static final float WEIGHT = 100;

    private DictionaryPrior() {}

    /** Returns the counts of those entries whose words are both in the corpus. */
    static PairTable of(List<Priors.WordPair> entries, Vocabularies vocabularies) {
        Map<Integer, Set<Integer>> translations = new HashMap<>();
        for (Priors.WordPair entry : entries) {
            int source = vocabularies.source().id(entry.source());
            int target = vocabularies.target().id(entry.target());
            if (source != Vocabulary.UNSEEN && target != Vocabulary.UNSEEN) {
                translations.computeIfAbsent(source, word -> new TreeSet<>()).add(target);
            }
        }
        PairTable.Builder table = new PairTable.Builder(vocabularies.source().size());
        for (int source = 0; source < vocabularies.source().size(); source++) {
            Set<Integer> targets = translations.getOrDefault(source, Set.of());
            targets.forEach(target -> table.add(target, WEIGHT / targets.size(), 0));
            table.endRow();
        }
        return table.build();
    }

    /** Returns the sum of the dictionary's counts and the learned ones. */
    static PairTable add(PairTable dictionary, PairTable links) {
        if (dictionary.size() == 0) {
            return links;
        }
        PairTable.Builder sum = new PairTable.Builder(links.rows());
        for (int source = 0; source < links.rows(); source++) {
            int entry = dictionary.begin(source);
            int slot = links.begin(source);
            while (entry < dictionary.end(source) || slot < links.end(source)) {
                int known = entry < dictionary.end(source) ? dictionary.target(entry) : Integer.MAX_VALUE;
                int learned = slot < links.end(source) ? links.target(slot) : Integer.MAX_VALUE;
                float prior = known <= learned ? dictionary.sum(entry++) : 0;
                if (learned <= known) {
                    sum.add(learned, prior + links.sum(slot), links.squares(slot));
                    slot++;
                } else {
                    sum.add(known, prior, 0);
                }
            }
            sum.endRow();
        }
        return sum.build();
    }
}
