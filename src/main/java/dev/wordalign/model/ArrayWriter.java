package dev.wordalign.model;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Writes the arrays that a model consists of: each as a big-endian 32-bit length followed by its elements. */
public final class ArrayWriter {
    static final int BLOCK_BYTES = 1 << 16;

    private final OutputStream out;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);

    /** Moves a run of an array's elements to or from the start of the block. */
    interface Transfer {
        void copy(int offset, int count);
    }

    /** Creates a writer that throws {@link UncheckedIOException} when the stream fails. */
    public ArrayWriter(OutputStream out) {
        this.out = out;
    }

    /** Writes ints. */
    public ArrayWriter ints(int... values) {
        return write(
                values.length, Integer.BYTES, (at, n) -> block.asIntBuffer().put(values, at, n));
    }

    /** Writes longs. */
    public ArrayWriter longs(long... values) {
        return write(values.length, Long.BYTES, (at, n) -> block.asLongBuffer().put(values, at, n));
    }

    /** Writes floats. */
    public ArrayWriter floats(float... values) {
        return write(
                values.length, Float.BYTES, (at, n) -> block.asFloatBuffer().put(values, at, n));
    }

    /** Writes doubles. */
    public ArrayWriter doubles(double... values) {
        return write(
                values.length, Double.BYTES, (at, n) -> block.asDoubleBuffer().put(values, at, n));
    }

    /** Writes strings as an array of their lengths and an array of all their UTF-16 code units. */
    public ArrayWriter strings(List<String> values) {
        ints(values.stream().mapToInt(String::length).toArray());
        char[] letters = String.join("", values).toCharArray();
        return write(
                letters.length, Character.BYTES, (at, n) -> block.asCharBuffer().put(letters, at, n));
    }

    private ArrayWriter write(int length, int width, Transfer transfer) {
        try {
            out.write(block.putInt(0, length).array(), 0, Integer.BYTES);
            for (int offset = 0; offset < length; offset += BLOCK_BYTES / width) {
                int count = Math.min(BLOCK_BYTES / width, length - offset);
                transfer.copy(offset, count);
                out.write(block.array(), 0, count * width);
            }
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
