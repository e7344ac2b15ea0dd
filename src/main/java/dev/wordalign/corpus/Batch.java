package dev.wordalign.corpus;

import dev.wordalign.links.Direction;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Consecutive coded pairs: the unit of work of a thread. Each sentence is its length followed by its words, each number in one to four
 * little-endian bytes. Its two lowest bits say how many follow the first, so that it is read without a branch. Frequent
 * words have small numbers, so a token takes about a byte and a half. Immutable.
 */
public final class Batch implements Serializable {
    /** The usual number of pairs in a batch. More means less overhead per pair, but coarser units of work. */
    public static final int PAIRS = 256;

    private static final long serialVersionUID = 1;

    private final byte[] bytes;
    private final int size;
    private final int sourceTokens;
    private final int targetTokens;

    private Batch(byte[] bytes, int size, int sourceTokens, int targetTokens) {
        this.sourceTokens = sourceTokens;
        this.targetTokens = targetTokens;
        this.bytes = bytes;
        this.size = size;
    }

    /** Returns the number of pairs, empty ones included. */
    public int size() {
        return size;
    }

    /** Returns the number of tokens on a direction's given side: the source for forward, the target for reverse. */
    public int tokens(Direction direction) {
        return direction == Direction.FORWARD ? sourceTokens : targetTokens;
    }

    /** Passes each pair to the action, in order. The pair is valid only during the call. */
    public void forEach(Consumer<CodedPair> action) {
        CodedPair pair = new CodedPair();
        ByteBuffer numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int offset = 0;
        for (int k = 0; k < size; k++) {
            offset = read(numbers, read(numbers, offset, pair.source()), pair.target());
            action.accept(pair);
        }
    }

    /** Returns the pairs that belong to a sample. */
    public Batch sample(Sample sample) {
        if (sample.equals(Portion.ALL)) {
            return this;
        }
        Builder chosen = new Builder();
        forEach(pair -> {
            if (sample.contains(pair)) {
                chosen.add(pair);
            }
        });
        return chosen.build();
    }

    /** Reads the sentence at an offset, and returns the offset after it. */
    private static int read(ByteBuffer numbers, int start, CodedSentence into) {
        int bits = numbers.getInt(start);
        int offset = start + 1 + (bits & 3);
        into.resize(number(bits));
        for (int position = 0; position < into.length(); position++) {
            bits = numbers.getInt(offset);
            offset += 1 + (bits & 3);
            into.set(position, number(bits));
        }
        return offset;
    }

    /** Returns the number that four bytes begin with. */
    private static int number(int bits) {
        return (bits & (-1 >>> Byte.SIZE * (3 - (bits & 3)))) >>> 2;
    }

    /** Builds a batch from pairs that contain no {@link Vocabulary#UNSEEN} word. */
    static final class Builder {
        private ByteBuffer bytes = ByteBuffer.allocate(1 << 14).order(ByteOrder.LITTLE_ENDIAN);
        private int end;
        private int size;
        private int sourceTokens;
        private int targetTokens;

        void add(CodedPair pair) {
            add(pair.source());
            add(pair.target());
            size++;
            sourceTokens += pair.source().length();
            targetTokens += pair.target().length();
        }

        private void add(CodedSentence sentence) {
            int needed = end + Integer.BYTES * (sentence.length() + 1);
            if (needed > bytes.capacity()) {
                bytes = ByteBuffer.wrap(Arrays.copyOf(bytes.array(), 2 * needed))
                        .order(ByteOrder.LITTLE_ENDIAN);
            }
            write(sentence.length());
            for (int i = 0; i < sentence.length(); i++) {
                write(sentence.id(i));
            }
        }

        private void write(int number) {
            int following = (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(number << 2 | 1)) / Byte.SIZE;
            bytes.putInt(end, number << 2 | following);
            end += 1 + following;
        }

        Batch build() {
            // Four bytes are read even for the last number.
            return new Batch(Arrays.copyOf(bytes.array(), end + 3), size, sourceTokens, targetTokens);
        }
    }
}
