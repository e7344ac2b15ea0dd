package dev.wordalign.model.joint;

import dev.wordalign.model.PairTable;

/** The counts that a model of format version 1 holds for its dictionary. They are kept so that it keeps its links. */
final class FixedCounts {
    private FixedCounts() {}

    /** Returns the counts of every newer model. */
    static PairTable none(int sourceWords) {
        return new PairTable.Builder(sourceWords).build();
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
