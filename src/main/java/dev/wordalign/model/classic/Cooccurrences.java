package dev.wordalign.model.classic;

import dev.wordalign.corpus.CodedPair;
import dev.wordalign.corpus.CodedSentence;
import dev.wordalign.corpus.Vocabulary;
import dev.wordalign.model.ArrayReader;
import dev.wordalign.model.ArrayWriter;
import dev.wordalign.model.PairTable;
import java.util.Arrays;

/**
 * Numbers the pairs of a source and a target word that meet in some sentence pair; no other pair can have a translation
 * probability. Each source word has a small hash table of its own, and a pair's number is its place in those. Immutable.
 */
final class Cooccurrences {
    static final int NEVER = -1;

    private final int[] starts;
    /** The target word in each slot, or {@link #NEVER}. Every table has a free slot. */
    private final int[] targets;

    private Cooccurrences(int[] starts, int[] targets) {
        this.starts = starts;
        this.targets = targets;
    }

    /** Takes the first rows of a table. Frequent words go in first, and so are found at the first try. */
    static Cooccurrences of(PairTable met, int sourceWords) {
        int[] starts = new int[sourceWords + 1];
        for (int word = 0; word < sourceWords; word++) {
            int size = met.end(word) - met.begin(word);
            starts[word + 1] = starts[word] + size + size / 3 + 1;
        }
        Cooccurrences pairs = new Cooccurrences(starts, new int[starts[sourceWords]]);
        Arrays.fill(pairs.targets, NEVER);
        for (int word = 0; word < sourceWords; word++) {
            for (int slot = met.begin(word); slot < met.end(word); slot++) {
                pairs.targets[pairs.probe(word, met.target(slot))] = met.target(slot);
            }
        }
        return pairs;
    }

    static Cooccurrences read(ArrayReader in) {
        return new Cooccurrences(in.ints(), in.ints());
    }

    void write(ArrayWriter out) {
        out.ints(starts).ints(targets);
    }

    /** Returns the number of slots, free ones included. */
    int slots() {
        return targets.length;
    }

    int begin(int source) {
        return starts[source];
    }

    int end(int source) {
        return starts[source + 1];
    }

    int target(int slot) {
        return targets[slot];
    }

    /** Returns the slot of a pair, or {@link #NEVER}. Either word may be unseen. */
    int find(int source, int target) {
        if (source == Vocabulary.UNSEEN || target == Vocabulary.UNSEEN) {
            return NEVER;
        }
        int slot = probe(source, target);
        return targets[slot] == target ? slot : NEVER;
    }

    /**
     * Sets {@code slots[i · m + j]} to the slot of source word i and target word j, for a pair of the training corpus.
     * The first tries are made in a loop without branches, so that the processor waits for all their memory at once.
     */
    void findAll(CodedPair pair, int[] slots) {
        CodedSentence target = pair.target();
        int m = target.length();
        int missed = 0;
        for (int i = 0; i < pair.source().length(); i++) {
            int source = pair.source().id(i);
            for (int j = 0; j < m; j++) {
                slots[i * m + j] = home(source, target.id(j));
                missed |= targets[slots[i * m + j]] ^ target.id(j);
            }
        }
        for (int i = 0; missed != 0 && i < pair.source().length(); i++) {
            for (int j = 0; j < m; j++) {
                if (targets[slots[i * m + j]] != target.id(j)) {
                    slots[i * m + j] = probe(pair.source().id(i), target.id(j));
                }
            }
        }
    }

    private int home(int source, int target) {
        return begin(source)
                + (int) (Integer.toUnsignedLong(target * 0x9E3779B1) * (end(source) - begin(source)) >>> 32);
    }

    private int probe(int source, int target) {
        int slot = home(source, target);
        while (targets[slot] != target && targets[slot] != NEVER) {
            slot = slot + 1 == end(source) ? begin(source) : slot + 1;
        }
        return slot;
    }
}
