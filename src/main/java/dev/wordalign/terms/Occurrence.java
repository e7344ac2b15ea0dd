package dev.wordalign.terms;

import dev.wordalign.links.PhrasePair;

/**
 * One occurrence of a phrase pair, with the hashes of its two sides.
 *
 * @param listed whether it may become an entry; if not, it only counts towards the totals of its two phrases
 */
record Occurrence(Phrases source, Phrases target, PhrasePair phrase, long sourceKey, long targetKey, boolean listed) {
    long key() {
        return Tokens.mix(sourceKey, targetKey);
    }

    /** Tells whether both sides lie within those of another occurrence in the same pair. */
    boolean isWithin(Occurrence other) {
        PhrasePair outer = other.phrase;
        return outer.sourceBegin() <= phrase.sourceBegin()
                && phrase.sourceEnd() <= outer.sourceEnd()
                && outer.targetBegin() <= phrase.targetBegin()
                && phrase.targetEnd() <= outer.targetEnd();
    }
}
