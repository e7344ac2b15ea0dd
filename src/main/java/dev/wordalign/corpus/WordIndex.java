package dev.wordalign.corpus;

import dev.wordalign.text.Segment;
import java.io.Serializable;
import java.util.Arrays;

/** Numbers distinct strings in the order they come, and finds one from a span of text without copying the span. */
public final class WordIndex implements Serializable {
    /** The number of a word that is not in the index. */
    public static final int ABSENT = -1;

    private static final long serialVersionUID = 1;

    private char[] letters = new char[256];
    private int[] starts = new int[32];
    /** The {@link #key} of each word. */
    private long[] keys = new long[32];
    /** Open addressing; a slot holds a word's number plus one, or 0. */
    private int[] slots = new int[64];

    private int size;

    /** Returns the number of words. */
    public int size() {
        return size;
    }

    /** Returns the word with a number. */
    public String word(int id) {
        return new String(letters, starts[id], starts[id + 1] - starts[id]);
    }

    /** Returns a word's number, or {@link #ABSENT}. */
    public int find(String word) {
        return find(word, 0, word.length());
    }

    /** Returns the number of a token's word, or {@link #ABSENT}. */
    int find(Segment text, int token) {
        return text.hasOwnWords() ? find(text.word(token)) : find(text.text(), text.begin(token), text.end(token));
    }

    private int find(String text, int begin, int end) {
        return slots[slotOf(key(text, begin, end), text, begin, end)] - 1;
    }

    /** Returns a word's number, adding the word if it is new. */
    public int add(String word) {
        return add(word, 0, word.length());
    }

    /** Returns the number of a token's word, adding the word if it is new. */
    int add(Segment text, int token) {
        return text.hasOwnWords() ? add(text.word(token)) : add(text.text(), text.begin(token), text.end(token));
    }

    private int add(String text, int begin, int end) {
        long key = key(text, begin, end);
        int slot = slotOf(key, text, begin, end);
        return slots[slot] == 0 ? insert(slot, key, text, begin, end) : slots[slot] - 1;
    }

    private int insert(int slot, long key, String text, int begin, int end) {
        int stop = starts[size] + end - begin;
        if (stop > letters.length) {
            letters = Arrays.copyOf(letters, stop + stop / 2);
        }
        if (size + 2 > starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
            keys = Arrays.copyOf(keys, starts.length);
        }
        text.getChars(begin, end, letters, starts[size]);
        keys[size] = key;
        starts[++size] = stop;
        slots[slot] = size;
        if (2 * size > slots.length) {
            slots = new int[2 * slots.length];
            for (int id = 0; id < size; id++) {
                int free = firstSlot(keys[id]);
                while (slots[free] != 0) {
                    free = (free + 1) & (slots.length - 1);
                }
                slots[free] = id + 1;
            }
        }
        return size - 1;
    }

    /**
     * Reads a word as a number in base 257. Most words have at most seven characters below 256, and so a key that no
     * other word has. The key of any other is only a hash, and is made negative.
     */
    private static long key(String text, int begin, int end) {
        long key = 1;
        int bits = 0;
        for (int offset = begin; offset < end; offset++) {
            key = 257 * key + text.charAt(offset);
            bits |= text.charAt(offset);
        }
        return end - begin <= 7 && bits < 256 ? key : key | Long.MIN_VALUE;
    }

    private int firstSlot(long key) {
        return (int) (key * 0x9E3779B97F4A7C15L >>> Long.numberOfLeadingZeros(slots.length - 1));
    }

    private int slotOf(long key, String text, int begin, int end) {
        int slot = firstSlot(key);
        for (int id = slots[slot] - 1; id != ABSENT; id = slots[slot] - 1) {
            if (keys[id] == key && (key > 0 || matches(id, text, begin, end))) {
                break;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean matches(int id, String text, int begin, int end) {
        int at = starts[id];
        if (starts[id + 1] - at != end - begin) {
            return false;
        }
        for (int offset = begin; offset < end; offset++) {
            if (letters[at++] != text.charAt(offset)) {
                return false;
            }
        }
        return true;
    }
}
