package dev.wordalign.terms;

import dev.wordalign.links.PhrasePair;

/**
 * A phrase pair where it stands, with the hashes of its two sides.
 *
 * @param listed whether it may become an entry, and is not only counted
 */
record Occurrence(PhrasePair place, long sourceKey, long targetKey, boolean listed) {
    long key() {
        return Tokens.mix(sourceKey, targetKey);
    }
}
