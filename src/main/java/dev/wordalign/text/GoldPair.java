package dev.wordalign.text;

import dev.wordalign.api.InputException;
import dev.wordalign.links.GoldLinks;
import dev.wordalign.links.Link;

/**
 * A pair with the links that it should have.
 *
 * @param pair the pair, with the tokens that the links count
 * @param links its links
 */
public record GoldPair(Pair pair, GoldLinks links) {
    /** Refuses, with an {@link InputException}, a link outside the pair. */
    public GoldPair {
        for (Link link : links.possible()) {
            if (link.source() >= pair.source().size()
                    || link.target() >= pair.target().size()) {
                throw new InputException(
                        "the gold link " + link.source() + "-" + link.target() + " lies outside its pair: " + pair);
            }
        }
    }
}
