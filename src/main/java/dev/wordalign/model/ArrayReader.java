package dev.wordalign.model;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reads what an {@link ArrayWriter} wrote. Whatever cannot be right is an {@link IllegalArgumentException}. */
public final class ArrayReader {
    private final DataInputStream in;
    private final ByteBuffer block = ByteBuffer.allocate(ArrayWriter.BLOCK_BYTES);

    private long remaining;

    /** Creates a reader of at most this many bytes, which throws {@link UncheckedIOException} when the stream fails. */
    public ArrayReader(InputStream in, long bytes) {
        remaining = bytes;
        this.in = new DataInputStream(in);
    }

    /** Refuses what has been read, unless the condition holds for this part of it. */
    public static void require(boolean condition, String part) {
        if (!condition) {
            throw new IllegalArgumentException("impossible " + part);
        }
    }

    /** Tells whether every byte has been read. */
    public boolean isAtEnd() {
        return remaining == 0;
    }

    /** Reads ints. */
    public int[] ints() {
        int[] values = new int[length(Integer.BYTES)];
        read(values.length, Integer.BYTES, (at, n) -> block.asIntBuffer().get(values, at, n));
        return values;
    }

    /** Reads longs. */
    public long[] longs() {
        long[] values = new long[length(Long.BYTES)];
        read(values.length, Long.BYTES, (at, n) -> block.asLongBuffer().get(values, at, n));
        return values;
    }

    /** Reads floats that are counts or probabilities. */
    public float[] weights() {
        float[] values = new float[length(Float.BYTES)];
        read(values.length, Float.BYTES, (at, n) -> block.asFloatBuffer().get(values, at, n));
        for (float value : values) {
            require(value >= 0 && value < Long.MAX_VALUE, "weight");
        }
        return values;
    }

    /** Reads exactly this many floats, which are counts or probabilities. */
    public float[] weights(int count) {
        float[] values = weights();
        require(values.length == count, "table size");
        return values;
    }

    /** Reads doubles. */
    public double[] doubles() {
        double[] values = new double[length(Double.BYTES)];
        read(values.length, Double.BYTES, (at, n) -> block.asDoubleBuffer().get(values, at, n));
        return values;
    }

    /** Reads strings. */
    public List<String> strings() {
        int[] lengths = ints();
        char[] letters = new char[length(Character.BYTES)];
        read(letters.length, Character.BYTES, (at, n) -> block.asCharBuffer().get(letters, at, n));
        List<String> values = new ArrayList<>(lengths.length);
        int offset = 0;
        for (int length : lengths) {
            require(length >= 0 && length <= letters.length - offset, "string length");
            values.add(new String(letters, offset, length));
            offset += length;
        }
        return values;
    }

    /** Reads the length of an array, and makes sure that the file has room for it before memory is taken for it. */
    private int length(int width) {
        read(1, Integer.BYTES, (at, n) -> {});
        int length = block.getInt(0);
        remaining -= Integer.BYTES + (long) length * width;
        require(length >= 0 && remaining >= 0, "array length");
        return length;
    }

    private void read(int length, int width, ArrayWriter.Transfer transfer) {
        try {
            for (int offset = 0; offset < length; offset += block.capacity() / width) {
                int count = Math.min(block.capacity() / width, length - offset);
                in.readFully(block.array(), 0, count * width);
                transfer.copy(offset, count);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
