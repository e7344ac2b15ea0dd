package dev.wordalign.model.classic;

import dev.wordalign.corpus.Vocabularies;
import dev.wordalign.corpus.Vocabulary;
import dev.wordalign.model.ArrayReader;
import dev.wordalign.model.ArrayWriter;
import dev.wordalign.model.PairTable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Numbers the pairs of a source and a target word that meet in some sentence pair; no other pair can have a translation
 * probability. A pair's number is its slot in its source word's row. Immutable.
 *
 * <p>A row begins with a slot for each of the most frequent target words, as far as the source word has met enough of
 * them, and goes on with a hash table for the rest. Most pairs of a sentence thus need no search and lie close together
 * in memory, which is what training waits for.
 */
final class Cooccurrences {
    static final int NEVER = -1;

    /** For each source word, where its row begins and where its hash table begins, in turn. */
    private final int[] bounds;
    /** The target word in each slot, or {@link #NEVER}. Every hash table has a free slot. */
    private final int[] targets;

    private Cooccurrences(int[] bounds, int[] targets) {
        this.bounds = bounds;
        this.targets = targets;
    }

    /** Takes the first rows of a table. */
    static Cooccurrences of(PairTable met, int sourceWords) {
        int[] bounds = new int[2 * sourceWords + 1];
        for (int word = 0; word < sourceWords; word++) {
            int direct = 0;
            int hashed = met.end(word) - met.begin(word);
            for (int slot = met.begin(word); slot < met.end(word); slot++) {
                // Up to here, at least two in five direct slots would be in use.
                if (2L * (met.target(slot) + 1) <= 5L * (slot - met.begin(word) + 1)) {
                    direct = met.target(slot) + 1;
                    hashed = met.end(word) - slot - 1;
                }
            }
            bounds[2 * word + 1] = bounds[2 * word] + direct;
            bounds[2 * word + 2] = bounds[2 * word + 1] + hashed + hashed / 2 + 1;
        }
        Cooccurrences pairs = new Cooccurrences(bounds, new int[bounds[2 * sourceWords]]);
        Arrays.fill(pairs.targets, NEVER);
        for (int word = 0; word < sourceWords; word++) {
            for (int slot = met.begin(word); slot < met.end(word); slot++) {
                pairs.targets[pairs.locate(word, met.target(slot))] = met.target(slot);
            }
        }
        return pairs;
    }

    static Cooccurrences read(ArrayReader in, Vocabularies words) {
        int[] bounds = in.ints();
        int[] targets = in.ints();
        ArrayReader.require(bounds.length == 2 * words.source().size() + 1 && bounds[0] == 0, "number of rows");
        for (int at = 0; at + 2 < bounds.length; at += 2) {
            ArrayReader.require(bounds[at] <= bounds[at + 1] && bounds[at + 2] <= targets.length, "row");
            ArrayReader.require(
                    IntStream.range(bounds[at + 1], bounds[at + 2]).anyMatch(slot -> targets[slot] == NEVER), "row");
        }
        ArrayReader.require(
                Arrays.stream(targets)
                        .allMatch(word -> word >= NEVER && word < words.target().size()),
                "word pair");
        return new Cooccurrences(bounds, targets);
    }

    void write(ArrayWriter out) {
        out.ints(bounds).ints(targets);
    }

    /** Returns the number of slots, free ones included. */
    int slots() {
        return targets.length;
    }

    int begin(int source) {
        return bounds[2 * source];
    }

    int end(int source) {
        return bounds[2 * source + 2];
    }

    int target(int slot) {
        return targets[slot];
    }

    /** Returns the slot of a pair, or {@link #NEVER}. Either word may be unseen. */
    int find(int source, int target) {
        if (source == Vocabulary.UNSEEN || target == Vocabulary.UNSEEN) {
            return NEVER;
        }
        int slot = locate(source, target);
        return targets[slot] == target ? slot : NEVER;
    }

    /** Returns the slot that a pair has, or would have. For a pair of the corpus, that is {@link #find} but faster. */
    int locate(int source, int target) {
        int table = bounds[2 * source + 1];
        if (target < table - begin(source)) {
            return begin(source) + target;
        }
        int end = end(source);
        int slot = table + (int) ((Integer.toUnsignedLong(target * 0x9E3779B1) * (end - table)) >>> Integer.SIZE);
        while (targets[slot] != target && targets[slot] != NEVER) {
            slot = slot + 1 == end ? table : slot + 1;
        }
        return slot;
    }
}
