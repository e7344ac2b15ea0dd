package dev.wordalign;

import dev.wordalign.api.InputException;
import dev.wordalign.api.Tokenizer;
import dev.wordalign.io.Input;
import dev.wordalign.io.Warnings;
import dev.wordalign.linkfiles.GoldReader;
import dev.wordalign.linkfiles.LinkNotation;
import dev.wordalign.links.GoldLinks;
import dev.wordalign.links.Link;
import dev.wordalign.links.Links;
import dev.wordalign.text.GoldPair;
import dev.wordalign.text.Pair;
import dev.wordalign.text.PairSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A file of gold links, in any link format.
 *
 * @param location as for {@link Bitext#at}
 * @param oneBased whether Pharaoh positions count from 1
 * @param swapped whether the target position comes first
 */
public record Gold(String location, boolean oneBased, boolean swapped) {
    /** With fewer links, a missing position 0 can be chance. */
    private static final int ENOUGH_LINKS = 5;

    /** Returns gold that counts as wordalign does. */
    public static Gold of(Path file) {
        return new Gold(file.toString(), false, false);
    }

    /**
     * Returns the pairs that have links in this file, with those links.
     *
     * @param tokenizer that of the model, as in its settings
     * @throws InputException if the gold does not fit its pair
     */
    public List<GoldPair> pairsOf(PairSource pairs, Tokenizer tokenizer) {
        List<GoldPair> found = new ArrayList<>();
        // Gold that counts from 1 overshoots by one. That is for learning to tell the user, as it does when nothing
        // overshoots.
        InputException misfit = null;
        boolean mayBeOneBased = !oneBased;
        long links = 0;
        long position = 0;
        try (GoldReader gold =
                        new GoldReader(Input.of(location), new LinkNotation(oneBased, swapped), Warnings.IGNORED);
                PairSource.Cursor cursor = pairs.open(tokenizer, Warnings.IGNORED)) {
            for (Pair pair = cursor.next(); pair != null && !gold.hasEnded(); pair = cursor.next(), position++) {
                List<List<String>> words = GoldReader.wordsOf(pair);
                GoldLinks own = gold.of(position, pair.id(), words, pair.name(position));
                if (own != null && own.possible().size() > 0) {
                    gold.requireWords(words, pair.name(position)); // Learning is strict with GIZA++'s words too.
                    try {
                        gold.requireFit(own, pair.source().size(), pair.target().size());
                    } catch (InputException e) {
                        misfit = misfit == null ? e : misfit;
                    }
                    links += own.possible().size();
                    mayBeOneBased &= within(own.possible(), pair, 1).equals(own.possible());
                    found.add(new GoldPair(
                            pair, new GoldLinks(within(own.sure(), pair, 0), within(own.possible(), pair, 0))));
                }
            }
            if (misfit != null && !(mayBeOneBased && links >= ENOUGH_LINKS)) {
                throw misfit;
            }
            gold.finish(pairs.name(), position);
        }
        return found;
    }

    /** Returns the links that lie inside a pair whose positions count from a number. */
    private static Links within(Links links, Pair pair, int first) {
        Links.Builder inside = Links.builder();
        for (Link link : links) {
            if (Math.min(link.source(), link.target()) >= first
                    && link.source() < first + pair.source().size()
                    && link.target() < first + pair.target().size()) {
                inside.add(link);
            }
        }
        return inside.build();
    }
}
